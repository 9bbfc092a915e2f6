% The call mark in each notation and each place.
square(X) = X * X.
limit() = 10.
position(0, [X|_], X) :- !.
position(N, [_|Xs], X) :- position(M, Xs, X), N is M + 1.
pair_up(X) = ~findall(~, member(_, []), []) :- X == never.
digits(N) --> [~square(N)], { N < ~limit }.
:- dynamic(stored/2).
show(X) :- write(X), nl.
pln :- show(~square(1 + 2) - k), show(~position(~, [a, b], b)), show([limit, ~limit, ~limit()]),
    X is ~length([a, b]) ^ 2 + ~max(1, 2), show(X), phrase(digits(3), L), show(L),
    assertz((stored(A, B) :- B = ~square(A))), stored(5, S), show(S),
    show(~apply(fun(Y, ~square(Y)), 4)), show(~findall(~square(Z), member(Z, [1, 2]))),
    ( fail, show(~throw(early)) ; show(late) ), show(~gcd(12, 18)), ?show(limit() + 1).
:- notation(fnprolog).
half(X) = ~ (X // 2).
fnprolog :- show(~square(half(8))), show([~half(4)|~sort([b, a])]), show(?limit()).
:- notation(functional).
functional :- show(~msort([b, a, b])), show(~atom_chars(~, [h, i])), show(sort(x)), show(~(y) == ^^(~(y))).
:- set_prolog_flag(double_quotes, codes).
main :- pln, fnprolog, functional.
%> 9-k
%> 1
%> [limit,10,10]
%> 6
%> [9]
%> 25
%> 16
%> [1,4]
%> late
%> 6
%> 11
%> 16
%> [2,a,b]
%> 10
%> [a,b,b]
%> hi
%> sort(x)
%> true
