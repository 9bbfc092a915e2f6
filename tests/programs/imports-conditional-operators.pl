% An operator that a branch declares, removes or imports may or may not hold outside the branch.
% engines: swipl
:- op(700, xfx, removed).
:- if(current_predicate(absent/0)).
:- op(700, xfx, [likes, both]).
:- use_module(library(clpfd)).
:- else.
:- op(700, xfx, both).
:- op(0, xfx, removed).
inner(X) = ^^[likes(X, b), in(X, b)].
:- endif.
:- if(fail).
:- op(200, xfy, +).
:- endif.
:- use_module(a).
id(X) = X.
main :-
    ?T = id(^^[likes(a, b), removed(a, b), in(a, b), loaded(a, b), a both b, a + b * c]),
    write_canonical(T), nl,
    ?write_canonical(inner(a)), nl.
%+ a both b
%> [likes(a,b),removed(a,b),in(a,b),loaded(a,b),both(a,b),+(a,*(b,c))]
%> [likes(a,b),in(a,b)]
%% unit a.pl
:- if(current_predicate(absent/0)).
:- op(700, xfx, loaded).
:- endif.
