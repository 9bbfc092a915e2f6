% A plain predicate keeps its text, and reads lazy data through a twin.
% engines: swipl gprolog
%+ count([_|Xs], N) :- count(Xs, M), N is M + 1.
:- use_module(library(prelude)).
:- lazy([_|on]).
:- multifile(shared/2).
count([], 0).
count([_|Xs], N) :- count(Xs, M), N is M + 1.
through(Xs, N) :- count(Xs, N).
second([_, X|_], X).
size(Xs, N) :- length(Xs, N).
shared([_, X], X).
mixed([_, _], two).
mixed([X, _, _], Y) :- ?Y = X + 1.
made(N) :- upto(3, Xs), count(Xs, N).
upto(N) = range(1, N).
pairs([X-Y|Ps]) --> [X, Y], !, pairs(Ps).
pairs([]) --> [].
each(_, []).
each(Closure, [X|Xs]) :- call(Closure, X), each(Closure, Xs).
show([]) :- nl.
show([X|Xs]) :- write(X), show(Xs).
main :-
    ?each(show, [range(1, 2), range(3, 4)]),
    ?count(range(1, 3), A), ?through(range(1, 4), B), ?second(from(7), C), ?size(range(1, 2), D),
    ?shared(range(1, 2), E), write([A, B, C, D, E]), nl,
    ?mixed(range(1, 2), F), ?mixed(range(1, 3), G), made(H), write([F, G, H]), nl,
    ?pairs(Ps, range(1, 4), []), ?write(Ps), nl,
    ?call(second, from(1), I), ?write([I|map(count, [range(1, 2)])]), nl.
%> 12
%> 34
%> [3,4,8,2,2]
%> [two,2,3]
%> [1-2,3-4]
%> [2,2]
