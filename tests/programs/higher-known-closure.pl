% A lambda that is known while compiling needs none of the support for apply.
:- use_module(library(prelude)).
below(Limit, Xs) = filter(fun(X, X < Limit), Xs).
%- plnc.operation
case(filtered, X) :- ?X = below(3, [1, 5, 2]).
%> filtered: [1,2]
main :- case(Name, X), write(Name), write(': '), write(X), nl, fail.
main.
