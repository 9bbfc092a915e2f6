%$ plnc case.pl -o out.pl
% The fault is reported once, however often the functor is applied.
signature ORDER = sig pred before:2. end.
functor Least(Order : ORDER) = struct least(X, Y, X) :- Order/befor(X, Y). end.
structure Less = struct before(X, Y) :- X < Y. end.
structure A = Least(Less) and B = Least(Less).
functor NeverApplied(Order : ORDER) = struct p(X) :- Order/after(X, X). end.
