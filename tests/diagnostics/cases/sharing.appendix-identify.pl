%$ plnc case.pl -o out.pl
signature EMPTY = sig end.
functor Predicates(Left : sig pred make:2. end, Right : EMPTY sharing Left = Right) = struct end.
functor Functions(Left : EMPTY, Right : sig fun key:1. end sharing Left = Right) = struct end.
