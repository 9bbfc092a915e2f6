% The head of a => rule forces as far as it looks, and binds nothing of the caller's.
% engines: swipl
:- notation(functional).
:- lazy([_|on]).
id(X) = X.
up(N) = [N|up(N + 1)].
kind([_], R) => R = one.
kind([X, X|_], R) => R = twice.
kind([_, Y|_], R), Y > 5 => R = large.
kind([_, _|_], R) => R = many.
kind(_, R) => R = other.
same(X, X, R) => R = yes.
same(_, _, R) => R = no.
rest([_, _|Xs], R) => R = Xs.
show(Xs) :- kind(Xs, K), write(K), nl.
main :-
    show([1|id([])]), show([1|id([1|throw(forced)])]), show(up(9)), show(up(1)), show([1|id(_)]),
    same([1|id([2])], [1, 2], A), same(up(1), up(2), B), same([1|id([_])], [1, 2], C), write([A, B, C]), nl,
    rest([1|id([2|id([3])])], D), write(D), nl.
%> one
%> twice
%> large
%> many
%> other
%> [yes,no,no]
%> [3]
