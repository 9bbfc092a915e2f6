% Scopes, tests, solutions and sharing in comprehensions.
:- use_module(library(prelude)).
fun some:1.
edge(a, b).
edge(a, c).
edge(b, c).
coin(_) = heads.
coin(_) = tails.
show(X) :- write(X), nl.
shadow(X, Xs) = [(X, [X || X <- Xs]) || X > 0].
nested(Rows) = [[X * K || X <- Row] || Row <- Rows, K = length(Row)].
twice(Xs) = ([Y || X <- Xs, Y = X + 1], [Y || X <- Xs, Y = X * 2]).
items(Xs) --> ?[[X * 2 || X <- Xs]].
:- dynamic(doubled/2).
doubled(Xs, Ys) :- Ys = [X * 2 || X <- Xs].
signature STEP = sig pred step:2. end.
functor Walk(S : STEP) = struct all(Xs) = [S/step(X) || X <- Xs]. end.
structure Up = Walk(struct step(X) = X + 1. end).
pln :- show(~shadow(1, [5, 6])), show(~shadow(0, [5])), show(~nested([[1, 2], [3]])), show(~twice([1, 2])),
    show([^(X - Y) || X <- [a, b, c], edge(X, Y)]), show([X || X <- [a, b, c], ( edge(X, c) ; edge(X, b) )]),
    show([X || X <- [a, c], \+ edge(X, _)]), show([C || _ <- [1], C = coin(1)]),
    show([X || (X, X) <- [(1, 1), (1, 2), (3, 3)]]), show([X || X <- [[1, 2], [3]], X <- X]),
    show(~map(fun(N, [I || I <- range(1, N)]), [0, 2])), phrase(items([1, 2]), L), show(L),
    doubled([4], D), show(D), show(~Up/all([1, 2])), show([X || member(X, [1, 2, 3]), !, X > 1]).
sharing :- Grid = [[A, B], [C]], Cells = [X || Row <- Grid, member(X, Row)], ( Cells == [A, B, C] -> show(shared) ; show(copied) ).
:- notation(fnprolog).
sq(X) = ?X * X.
fnprolog :- show([sq(X) || X <- [1, 2, 3], X mod 2 =:= 1]), show(?[Y || X <- [1, 2], Y = sq(X), edge(a, b)]),
    show([?sq(X) || X <- range(1, 2)]).
:- notation(functional).
functional :- show([pair(X, Y) || X <- [1, 2], Y <- range(X, 2)]), show(findall([coin(X) || X <- [1]])).
main :- pln, sharing, fnprolog, functional.
%> [(1,[5,6])]
%> []
%> [[2,4],[3]]
%> [2,3],[2,4]
%> [a-b,a-c,b-c]
%> [a,b]
%> [c]
%> [heads,tails]
%> [1,3]
%> [1,2,3]
%> [[],[1,2]]
%> [[2,4]]
%> [8]
%> [2,3]
%> [2,3]
%> shared
%> [1,9]
%> [1,4]
%> [1,4]
%> [pair(1,1),pair(1,2),pair(2,2)]
%> [[heads],[tails]]
%- plnc.apply
