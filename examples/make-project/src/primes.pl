:- notation(functional).
:- use_module(library(prelude)).
:- lazy([_|on]).

sieve([Prime|Numbers]) = [Prime|sieve(filter(fun(N, N mod Prime =\= 0), Numbers))].

main :- write(take(10, sieve(from(2)))), nl.
