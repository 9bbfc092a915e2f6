% A function is in sight under the name that an import gives it.
% engines: swipl
:- notation(functional).
:- use_module(scale, [triple//1 as thrice]).
case(renamed, X) :- X = thrice(2).
%> renamed: 6
main :- case(Name, X), write(Name), write(': '), write(X), nl, fail.
main.
%% unit scale.pl
:- module(scale, [triple//1]).
triple(X) = X * 3.
