% Asserted heads, goals for format/2, constraints as closures and arithmetic as a closure.
% engines: swipl
:- use_module(library(clpfd)).
:- use_module(library(prelude)).
:- dynamic(p/2).
sq(X) = X * X.
noisy(X) = X :- write(in).
main :-
    ?assertz((user:p(X, Y) :- Y = sq(X))), ?asserta(user:(p(X, Y) :- Y = sq(X) + 1)), findall(Z, p(2, Z), Zs),
    ?assertz((q(X) :- write(noisy(X)))), call(q, 1), nl,
    ?format(atom(A), "~w ~*c~@", [sq(2), 1, 0'x, write(noisy(1))]),
    ?maplist(#=(N + 1), [sq(2)]), ?maplist(^(*(2)), [1, 2], Doubles), ?foldl(+, Doubles, 0, Sum),
    Goal = ?(Total = sum([1, 2])), call(Goal),
    write([Zs, A, N, Doubles, Sum, Total]), nl.
%> in1
%> [[5,4],4 xin1,3,[2,4],6,3]
