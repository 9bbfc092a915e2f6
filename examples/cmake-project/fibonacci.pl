:- use_module(library(prelude)).
:- lazy([_|on]).
:- include(recurrence).

main :- ?write(take(10, recurrence(fun(A, B, A + B), 0, 1))), nl.
