% A call in a stored lambda or an asserted body is made when that runs.
% engines: swipl
\(Lambda, A, B) :- copy_term(Lambda, A^B^Goal), call(Goal).
:- notation(functional).
:- dynamic(p/2).
:- dynamic(q/2).
sq(X) = X * X.
evaluated :-
    assertz((p(X, Y) :- Y = sq(X))), p(3, R), write(R), nl,
    F = [A, B]>>(B = sq(A) + 1), maplist(F, [1, 2], Bs), write(Bs), nl,
    maplist(\C^D^(D = sq(C)), [5], Ds), write(Ds), nl.
:- notation(fnprolog).
marked :-
    assertz((q(X, Y) :- Y = ?sq(X))), q(4, R), write(R), nl,
    F = [A, B]>>(B = ?sq(A)), call(F, 6, S), write(S), nl.
main :- evaluated, marked.
%> 9
%> [2,5]
%> [25]
%> 16
%> 36
