%$ plnc case.pl -o out.pl
% Two structures that differ have different predicates and function constants too, so one error covers all three.
signature KEY = sig fun key:1. pred make:2. end.
functor Keys() = struct fun key:1. make(X, key(X)). end.
functor Pair(Left : KEY, Right : KEY sharing Left = Right) = struct end.
structure First = Keys().
structure Second = Keys().
structure Both = Pair(First, Second).
signature TWINS = sig structure Left : KEY and Right : KEY sharing Left = Right. end.
structure Twins : TWINS = struct structure Left = First and Right = Second. end.
