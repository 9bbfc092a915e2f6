% A predicate is a test, whether or not the compiler sees which.
:- use_module(library(prelude)).
:- use_module(library(plnc/lists)).
divides(D, N) :- N mod D =:= 0.
small(N) :- N < 3.
big(1) :- fail.
big(N) = (N > 2).
noisy(N) = N :- write(once).
structure S = struct odd(N) :- N mod 2 =:= 1. end.
keep(Test, Xs) = filter(Test, Xs).
show(X) :- write(X), nl.
main :- ?show(filter(^divides(noisy(2)), [1, 2, 3, 4])), ?show(dropWhile(small, [1, 3, 1])),
    ?show(filter(integer, [1, a, 2.5])), ?show(filter(big, [1, 3])), ?show(partition(S/odd, [1, 2, 3])),
    ?show([keep(small, [1, 5]), keep(^divides(5), [1, 5]), keep(atom, [1, a]), keep(integer, [1, a]), keep(big, [1, 5])]),
    ?show([all(small, [1, 2]), any(var, [1]), apply(filter, small, [2, 7])]).
%> once[2,4]
%> [3,1]
%> [1]
%> [3]
%> [1,3],[2]
%> [[1],[5],[a],[1],[5]]
%> [true,false,[2]]
