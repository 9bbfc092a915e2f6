%$ plnc case.pl -o out.pl
structure Early = Late.
structure Caller = struct run :- Late/run. end.
structure Late = struct run. end.
functor Loop() = Loop().
