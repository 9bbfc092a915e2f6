% expects_dialect/1 imports the dialect's operators, and autoload/2 imports functions.
% engines: swipl
:- expects_dialect(sicstus).
:- autoload(a, [sq/2]).
:- block wait(-).
:- notation(functional).
wait(X) :- write(X), nl.
main :- wait(X), X = sq(3).
%> 9
%% unit a.pl
:- module(a, [sq/2]).
sq(X) = X * X.
