%$ plnc case.pl -o out.pl
signature KEY = sig end.
signature PREDICATES = sig pred make:2. pred make:2. end.
signature FUNCTIONS = sig fun key:1, key:1. end.
signature TOGETHER = sig structure Key : KEY and Key : KEY. end.
signature APART = sig structure Key : KEY. structure Key : KEY. end.
functor Parameters(Key : KEY, Key : KEY) = struct end.
