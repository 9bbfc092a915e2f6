%$ plnc case.pl -o out.pl
signature KEY = sig end.
signature USER = sig structure Key : KEY. end.
functor Pair(Left : USER, Right : USER sharing Left/Key = Right/Key) = struct end.
structure Keys = struct end.
structure Open : USER = struct structure Key = Keys. end.
abstraction Sealed : USER = Open.
structure Both = Pair(Open, Sealed).
