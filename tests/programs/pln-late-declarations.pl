% Declarations count from the top of the file, even across changes of notation.
squares(N) = [N * N|squares(N + 1)].
each(G) :- \+ ( G, fail ).
:- notation(functional).
unmarked(X) :- X = nth(2, squares(1)).
:- notation(fnprolog).
marked(X) :- X = ?nth(3, squares(1)).
:- notation(pln).
case(lazy, X) :- ?X = nf(take(2, squares(1))).
%> lazy: [1,4]
case(functional, X) :- unmarked(X).
%> functional: 9
case(fnprolog, X) :- marked(X).
%> fnprolog: 16
case(declared, X) :- ?X = box(1 + 1).
%> declared: box(2)
case(goal_argument, X) :- ?each(Y = 1 + 1), ( var(Y) -> X = local ; X = bound ).
%> goal_argument: local
:- meta_predicate(each(0)).
:- lazy([_|on]).
:- use_module(library(prelude)).
constructor(box, 1).
main :- case(Name, X), write(Name), write(': '), write(X), nl, fail.
main.
