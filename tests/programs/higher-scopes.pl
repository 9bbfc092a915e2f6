% What a lambda sees: nested scopes, shadowing, patterns and repeated parameters.
:- use_module(library(prelude)).
constructor(range, 2).
three(A) = fun(B, fun(C, [A, B, C])).
shadow(X) = [fun(X, X + 1) @ 10, X].
grid(Xs) = map(fun(X, map(fun(Y, X * Y), Xs)), Xs).
by_sign(X) = { X > 0 -> fun(Y, Y + X) ; fun(Y, Y - X) }.
twice(F) = fun(X, F @ (F @ X)).
square(X) = X * X.
case(nested, X) :- ?X = three(1) @ 2 @ 3.
%> nested: [1,2,3]
case(shadow, X) :- ?X = shadow(5).
%> shadow: [11,5]
case(grid, X) :- ?X = grid([1, 2]).
%> grid: [[1,2],[2,4]]
case(branches, X) :- ?X = [by_sign(1) @ 2, by_sign(-3) @ 2].
%> branches: [3,5]
case(composed, X) :- ?X = twice(twice(square)) @ 2.
%> composed: 65536
case(pattern, X) :- ?X = map(fun(range(A, B), B - A), [range(1, 4)]).
%> pattern: [3]
case(repeated, X) :- ?F = fun(A, A, same), ?X = [findall(F @ 1 @ 1), findall(F @ 1 @ 2)].
%> repeated: [[same],[]]
case(fresh, X) :- ?X = map(fun(A, proj(B, B is A + 1)), [1, 2]).
%> fresh: [2,3]
case(section, X) :- ?X = filter((<) @ 1, [1, 2, 3]).
%> section: [2,3]
case(flipped, X) :- ?X = foldl(flip @ '.', [], [1, 2]).
%> flipped: [2,1]
main :- case(Name, X), write(Name), write(': '), write(X), nl, fail.
main.
