% A module file lends a functor that needs its operators, its prelude and its private predicates.
% engines: swipl
:- module(case, [main/0]).
:- use_module(shapes).
structure Mine = Scale(struct factor() = 3. end).
ratio(Counter, Total) = Counter/Total.
main :- ?write(Mine/all([1, 2])), nl, Mine/arrow(A), writeq(A), nl, Counter/bump, Counter/count(N), write(N), nl,
    ?write([ratio(6, 3), ^map(a, b), doubled(4)]), nl.
%> [4,7]
%> ===>(a,b)
%> 1
%> [2,map(a,b),8]
%% unit shapes.pl
:- module(shapes, [doubled//1]).
:- use_module(library(prelude)).
:- op(700, xfx, ===>).
pervasive pred offset:2.
offset(X) = X + 1.
signature FACTOR = sig pred factor:1. end.
functor Scale(F : FACTOR) = struct
    all(Xs) = map(fun(X, offset(X * F/factor())), Xs).
    arrow('===>'('a', 'b')).
end.
structure Counter = struct pred count:1. bump :- assertz(count(1)). doubled(X) = X * 2. end.
open Counter.
