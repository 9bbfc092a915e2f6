%$ plnc case.pl -o out.pl
signature EMPTY = sig end.
functor Pair(Left : EMPTY, Right : EMPTY) = struct end.
structure Nothing = struct end.
structure TooFew = Pair(Nothing).
structure TooMany = Pair(Nothing, Nothing, Nothing).
