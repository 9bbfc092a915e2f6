% Rewritten clauses are written for the flags that they are read under.
% engines: swipl
:- module(case, [main/0]).
id(X) = X.
:- set_prolog_flag(character_escapes, false).
path(X) = [X, 'C:\dir\new', 'it''s'].
:- set_prolog_flag(character_escapes, true).
:- set_prolog_flag(var_prefix, true).
pair(_x) = [Upper, id(id(_x))].
:- set_prolog_flag(var_prefix, false).
main :- ?write(path(a)), nl, ?write(pair(1)), nl.
%> [a,C:\dir\new,it's]
%> [Upper,1]
