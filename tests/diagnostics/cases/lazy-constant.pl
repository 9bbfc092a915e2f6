%$ plnc case.pl -o out.pl
:- notation(functional).
:- use_module(library(prelude)).
:- lazy([_|on]).
nats = [0|map(succ, nats)].
