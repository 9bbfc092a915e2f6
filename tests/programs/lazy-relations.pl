% Ordinary relations still run in every direction when their lists are lazy.
:- notation(functional).
:- use_module(library(prelude)).
:- lazy([_|on]).
joined([], Ys, Ys).
joined([X|Xs], Ys, [X|Zs]) :- joined(Xs, Ys, Zs).
picked(X, [X|Xs], Xs).
picked(X, [Y|Xs], [Y|Ys]) :- picked(X, Xs, Ys).
same(X, X).
case(join, X) :- joined(range(1, 2), range(3, 4), L), X = nf(L).
%> join: [1,2,3,4]
case(split, X) :- joined(A, B, range(1, 2)), X = nf([A, B]).
%> split: [[],[1,2]]
%> split: [[1],[2]]
%> split: [[1,2],[]]
case(insert, X) :- picked(0, L, range(1, 2)), X = nf(L).
%> insert: [0,1,2]
%> insert: [1,0,2]
%> insert: [1,2,0]
case(search, X) :- once((picked(X, from(1), _), X > 3)).
%> search: 4
case(repeated, X) :- same([1, X], take(2, from(1))).
%> repeated: 2
case(differ, X) :- ( same(from(1), from(2)) -> X = same ; X = different ).
%> differ: different
case(bagof, X) :- L = range(1, 3), bagof(Y, Rest^picked(Y, L, Rest), X).
%> bagof: [1,2,3]
case(asserted, X) :- assertz(kept(range(1, 2))), retract(kept(X)).
%> asserted: [1,2]
case(thrown, X) :- catch(throw(range(1, 2)), X, true).
%> thrown: [1,2]
case(univ, X) :- X =.. [f|range(1, 2)].
%> univ: f(1,2)
main :- case(Name, X), write(Name), write(': '), write(X), nl, fail.
main.
