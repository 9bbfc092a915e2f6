%$ plnc case.pl -o out.pl
signature ORDER = sig pred before:2. end.
structure Less = struct before(X, Y) :- X < Y. end.
structure A = ORDER.
structure B : Less = Less.
