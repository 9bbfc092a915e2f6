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
main :- ?write(path(a)), nl, ?write(pair(1)), nl,
    ?[A, B] = thirds(1), ( rational(A), compound(B) -> write(ok) ; true ), nl.
:- set_prolog_flag(rational_syntax, natural).
thirds(_) = ^^[1/3, 1 / 3].
:- set_prolog_flag(rational_syntax, compatibility).
%> [a,C:\dir\new,it's]
%> [Upper,1]
%> ok
