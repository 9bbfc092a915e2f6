% Decisions keep every answer in every mode, and copies are there when a directive needs them.
% flags: -O
:- notation(functional).
:- use_module(library(prelude)).

ordered(X, Y) = (X, Y) :- X =< Y.
ordered(X, Y) = (Y, X) :- X > Y.

step(0) = done.
step(N) = more :- N > 0.

% The second equation must not repeat the first one's answer.
tag(t(_, a), N) = N.
tag(_, 1) = one.
tag(_, 2) = two.

doubled(Xs) = map(fun(X, X * 2), Xs).
:- initialization(doubled([1], [2])).

halves(Xs) = sum(map(fun(X, X / 2.0), filter(fun(Y, Y > 1), Xs))).

main :-
    findall(p(A, B), ordered(A, B, (1, 2)), Ways), write(Ways), nl,
    findall(N, step(N, done), Ns), write(Ns), nl,
    findall(S, (member(M, [0, 0.0, 0.5, 3]), step(M, S)), Steps), write(Steps), nl,
    findall(T, (tag(t(x, _), K, T), (K = free -> true ; true)), Tags), write(Tags), nl,
    write(halves([1, 2, 3])), nl.
%> [p(1,2),p(2,1)]
%> [0]
%> [done,more,more]
%> [free,one,two]
%> 2.5
%- plnc.closure
