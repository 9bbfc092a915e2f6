% A prelude function keeps its meaning in a file that does not import the prelude.
:- use_module(library(prelude)).
:- ensure_loaded(user_of_values).
% engines: swipl
case(applied, X) :- ?X = applied(head, [a]).
%> applied: a
case(partial, X) :- ?X = twice(const @ 3, 1).
%> partial: 3
main :- case(Name, X), write(Name), write(': '), write(X), nl, fail.
main.
%% unit user_of_values.pl
applied(F, X) = apply(F, X).
twice(F, X) = F @ (F @ X).
