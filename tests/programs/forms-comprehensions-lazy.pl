% A lazy comprehension forces no more than its reader asks for.
:- notation(functional).
:- use_module(library(prelude)).
:- use_module(library(plnc/lists)).
:- lazy([_|on]).
loud(N) = [N|loud(N + 1)] :- write(N).
show(X) :- write(X), nl.
keep([X|Xs]) = [(Y, Xs == []) || Y <- [], X > 0].
main :- show(take(3, [[X, Y] || X <- loud(1), Y <- [a, b]])), show(keep(loud(7))),
    show(take(2, [head(Ns) || N <- from(1), Ns = from(N * 10)])), show(take(2, [I || I <- range(1, 1000000000000)])),
    show(take(3, scanl(+, 0, from(1)))), show([any(fun(X, X > 3), from(1)), all(fun(X, X < 3), from(1))]),
    show(take(3, concatMap(fun(X, replicate(2, X)), from(1)))), show(take(2, fst(unzip(enumerate(from(5)))))),
    show(take(2, snd(partition(fun(X, X mod 2 =:= 0), from(1))))), show(sortOn(fun(X, -X), take(3, from(1)))).
%> 12[[1,a],[1,b],[2,a]]
%> 7[]
%> [10,20]
%> [1,2]
%> [0,1,3]
%> [true,false]
%> [1,1,2]
%> [0,1]
%> [1,3]
%> [3,2,1]
