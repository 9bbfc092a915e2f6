% Equations that exclude each other leave no choice point.
% flags: -O
% engines: swipl
% not debugged
fun node:3.
put(X, nil) = node(nil, X, nil).
put(X, node(L, V, R)) = node(put(X, L), V, R) :- X < V.
put(X, node(L, X, R)) = node(L, X, R).
put(X, node(L, V, R)) = node(L, V, put(X, R)) :- X > V.

divides(D, N) = yes :- 0 is N mod D.
divides(D, N) = no :- N mod D > 0.

has(_, []) = no.
has(X, [X|_]) = yes.
has(X, [Y|Ys]) = has(X, Ys) :- X \= Y.

kept(_, []) = [].
kept(P, [X|Xs]) = [X|kept(P, Xs)] :- ?apply(P, X) == true.
kept(P, [X|Xs]) = kept(P, Xs) :- ?apply(P, X) == false.
large(Xs) = kept(fun(X, (X > 1)), Xs).

each([], _).
each([X|Xs], Goal) :- call(Goal, X), each(Xs, Goal).
under(N, X) :- X < N.
all_under(N, Xs) = yes :- each(Xs, under(N)).

:- notation(prolog).
main :-
    Tree = node(nil, 2, nil),
    forall(member(Goal, [put(1, Tree), put(2, Tree), put(2.5, Tree), divides(2, 4), has(b, [a, b, c]), large([1, 2]),
                         all_under(5, [1, 2])]),
           ( call_cleanup(call(Goal, _), Done = yes), ( Done == yes -> true ; print(Goal), nl ), ! ; print(failed(Goal)) )),
    writeln(done).
%> done
