% Three lazy programs. scheme.pl and frozen.pl have the same algorithms, translated by hand.

:- notation(functional).
:- use_module(library(prelude)).
:- lazy([_|on]).

% The naive sieve: each prime adds a filter to the stream of candidates.

sifted([Prime|Candidates]) = [Prime|sifted(filter(fun(N, N mod Prime =\= 0), Candidates))].

nth_prime(Count) = nth(Count - 1, sifted(from(2))).

firstPrimes(Count) = nf(take(Count, sifted(from(2)))).

% Permutation sort, which drops a permutation at its first pair that is out of order.

shuffled([]) = [].
shuffled([Item|Items]) = placed(Item, shuffled(Items)).

placed(Item, []) = [Item].
placed(Item, [First|Items]) = [Item, First|Items].
placed(Item, [First|Items]) = [First|placed(Item, Items)].

ascending([]).
ascending([First|Items]) :- ascending_from(Items, First).

ascending_from([], _).
ascending_from([Next|Items], Last) :- Last =< Next, ascending_from(Items, Next).

countdown(N) = { N > 0 -> [N|countdown(N - 1)] ; [] }.

sorted_countdown(N) = nf(Items) :- Items = shuffled(countdown(N)), ascending(Items).

% Pascal's triangle, as a lazy list of lazy rows.

rows_from(Row) = [Row|rows_from(zipWith(+, [0|Row], app(Row, [0])))].

row(N) = nf(nth(N, rows_from([1]))).
