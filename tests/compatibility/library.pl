% The source of each stored output. It offers and takes lazy data and function values, and uses the prelude.
:- notation(functional).
:- use_module(library(prelude)).
:- lazy([_|on]).

multiples(N) = map(fun(X, X * N), from(1)).

scaler(N) = fun(X, X * N).

first_results(Count, F, Stream) = take(Count, map(F, Stream)).

applied_twice(F, X) = F @ apply(F, X).
