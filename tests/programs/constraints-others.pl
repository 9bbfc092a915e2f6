% The same for the solvers over truth values and reals.
% engines: swipl
:- use_module(library(clpb), [sat/1, taut/2, op(300, fy, ~)]).
:- use_module(library(clpr), [{}/1, sup/2]).
:- notation(functional).
one = 1.
twice(X) = X * 2.
main :-
    sat(S * ~T =:= one), write([S, T]), nl,
    taut(U + ~U, Always), write(Always), nl,
    { X + Y =< twice(2), Y >= one }, sup(X + twice(5), Most), write(Most), nl.
%> [1,0]
%> 1
%> 13.0
