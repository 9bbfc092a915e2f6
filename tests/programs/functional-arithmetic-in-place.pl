% Arithmetic under is/2 stays there: in an operator's own definition, and in a goal that is still data.
:- notation(functional).
:- use_module(library(prelude)).
:- dynamic(next/2).
A - B = R :- D is A - B, R = max(D, 0).
case(own, X) :- X = [5 - 3, 3 - 5].
%> own: [2,0]
case(asserted, X) :- assertz((next(N, M) :- M is N + 1)), next(2, X).
%> asserted: 3
case(built, X) :- G = (X is Y * 2), Y = 4, call(G).
%> built: 8
case(section, X) :- X = map(+(1), [1, 2]).
%> section: [2,3]
main :- case(Name, X), write(Name), write(': '), write(X), nl, fail.
main.
