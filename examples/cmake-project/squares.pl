:- use_module(library(prelude)).

main :- ?write(sum(map(fun(N, N * N), range(1, 10)))), nl.
