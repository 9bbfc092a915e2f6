%$ plnc case.pl -o out.pl
signature ORDER = sig pred before:2. end.
functor Sorting(Order : ORDER) = struct end.
structure WrongArity = Sorting(struct before(_). end).
functor Flip(Order : ORDER) : ORDER = struct after(X, Y) :- Order/before(Y, X). end.
