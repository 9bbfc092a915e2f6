% Arithmetic under a constraint is the solver's.
% engines: swipl
:- notation(functional).
:- use_module(library(clpfd)).
square(X) = X * X.
case(backwards, X) :- 5 #= X + square(2).
%> backwards: 1
main :- case(Name, X), write(Name), write(': '), write(X), nl, fail.
main.
