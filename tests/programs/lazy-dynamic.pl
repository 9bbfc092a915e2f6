% Dynamic clauses force what they look at, and stay as they were written.
% engines: swipl gprolog
:- lazy([_|on]).
:- dynamic(second//1).
:- dynamic(known/2).
:- dynamic(size/2).
:- dynamic(sign/2).
id(X) = X.
up(N) = [N|up(N + 1)].
second([_, X|_]) = X.
known([1, 2], first).
known([1, 3], second).
known([1|_], any).
size([], 0).
size([_|Xs], N) :- size(Xs, M), N is M + 1.
sign([_, 0|_], zero) :- !.
sign(_, other).
main :-
    ?write(second(up(1))), nl,
    ?write(second([1|id([2|throw(forced)])])), nl,
    ?L = [1|id([2])],
    findall(K, known(L, K), Ks), write(Ks), nl,
    ?size([a|id([b|id([c])])], N), write(N), nl,
    findall(S, ?sign([1|id([0])], S), Ss), write(Ss), nl,
    assertz(seen([1, 2])), ( seen(L) -> write(seen) ; write(unseen) ), nl,
    assertz(rest([_|T], T)), rest(L, R), ?write(R), nl,
    retract(known([1, 3], Which)), write(Which), nl,
    ( retract(second([a, b], b)) -> write(retracted) ; write(kept) ), nl.
%> 2
%> 2
%> [first,any]
%> 3
%> [zero]
%> seen
%> [2]
%> second
%> retracted
