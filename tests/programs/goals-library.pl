% The same for SWI-Prolog's own meta-predicates, and for grammar bodies.
% engines: swipl
:- notation(functional).
sq(X) = X * X.
parity(X) = X mod 2.
either = 1.
either = 2.
:- table even/1, odd/1.
even(0).
odd(X) :- member(X, [1, 2]), tnot(even(parity(X))).
:- meta_predicate(both(//, ?, ?)).
both(Body, S0, S) :- phrase(Body, S0, S1), phrase(Body, S1, S).

main :-
    foreach(member(X, [1, 2]), sq(X) > 0),
    findall(Y, distinct((member(Y, [a, b]), either > 0)), Ys), write(Ys), nl,
    findall(O, odd(O), Os), write(Os), nl,
    ( phrase(both([either]), [1, 2]) -> write(yes) ; write(no) ), nl,
    aggregate_all(max(K, V), member((K, V), [(1, a), (2, b)]), max(S, W)), write([S, W]), nl,
    aggregate_all(r(count, min(sq(I), I)), member(I, [-3, 2]), r(Count, min(Least, At))), write([Count, Least, At]), nl,
    maplist(call, [A = 3, B = sq(A)]), write(B), nl,
    concurrent(1, [(member(C, [4]), D = sq(C))], []), write(D), nl.
%> [a,b]
%> [1]
%> yes
%> [2,b]
%> [2,4,2]
%> 9
%> 16
