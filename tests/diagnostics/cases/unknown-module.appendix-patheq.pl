%$ plnc case.pl -o out.pl
signature KEY = sig pred make:2. end.
signature USER = sig structure Key : KEY. end.
functor Pair(Left : USER, Right : USER sharing Left/Key = Right/Kye) = struct end.
