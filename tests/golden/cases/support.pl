%$ plnc case.pl
:- use_module(library(prelude)).
:- lazy([_|on]).

powers(N) = [N|powers(N * 2)].

second(N) = head(tail(powers(N))).
