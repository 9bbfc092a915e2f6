% A helper is read as its clause is, and does not part the clauses of a predicate.
% engines: swipl gprolog
:- set_prolog_flag(double_quotes, codes).
text(codes) = maplist(fun(_, "a"), [x]).
:- set_prolog_flag(double_quotes, atom).
text(atom) = maplist(fun(_, "a"), [x]).
:- op(700, xfx, likes).
pair(a) = maplist(fun(X, ^(X likes b)), [a]).
:- op(0, xfx, likes).
pair(b) = none.
main :- ?write([text(codes), text(atom), pair(a), pair(b)]), nl.
%> [[[97]],[a],[likes(a,b)],none]
