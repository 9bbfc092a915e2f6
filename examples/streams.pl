% Endless lists and an endless tree. Only the parts that main/0 looks at are ever computed.

:- notation(functional).
:- equations(ordered).
:- use_module(library(prelude)).
:- lazy([_|on]).
:- lazy(node(on, _, on)).

% The numbers with no prime factor but these, in order.
smooth([Prime]) = iterate(fun(N, N * Prime), 1).
smooth([Prime|Primes]) = multiples(Prime, smooth(Primes)).

multiples(Prime, [First|Others]) = [First|merged(Others, multiples(Prime, [N * Prime || N <- [First|Others]]))].

merged([X|Xs], [Y|Ys]) = { X < Y -> [X|merged(Xs, [Y|Ys])] ; [Y|merged([X|Xs], Ys)] }.

% The Stern-Brocot tree has every positive fraction once, in lowest terms, and is a search tree.
fractions = mediants(over(0, 1), over(1, 0)).

mediants(over(A, B), over(C, D)) = node(mediants(over(A, B), Middle), Middle, mediants(Middle, over(C, D))) :-
    Middle = over(A + C, B + D).

% The fractions on the way down to a number.
towards(X, node(Left, over(P, Q), Right)) = [over(P, Q)|{ X * Q < P -> towards(X, Left) ; towards(X, Right) }].

approximation(X, Error) = head(dropWhile(fun(over(P, Q), abs(X - P / Q) > Error), towards(X, fractions))).

main :-
    write(take(15, smooth([2, 3, 5]))), nl,
    write(nth(999, smooth([2, 3, 5]))), nl,
    write(map(approximation(4 * atan(1)), [0.2, 0.002, 0.000001])), nl.

% main/0 prints:
%> [1,2,3,4,5,6,8,9,10,12,15,16,18,20,24]
%> 51200000
%> [over(3,1),over(22,7),over(355,113)]
