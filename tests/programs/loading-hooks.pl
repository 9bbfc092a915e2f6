% A hook has its helpers and the support from its first use on.
% engines: swipl
:- use_module(library(prelude)).
term_expansion(doubling(L), doubled(D)) :- ?D = map(fun(X, X * 2), L).
doubling([1, 2]).
term_expansion(adding(L), total(S)) :- ?S = sum(map(fun(X, X + 1), L)).
adding([1, 2]).
goal_expansion(length_of(L, N), N = Count) :- ?Count = sum(map(fun(_, 1), L)).
main :- doubled(D), total(S), length_of([a, b, c], N), write(D-S-N), nl.
%> [2,4]-5-3
