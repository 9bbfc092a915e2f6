% A rewritten clause needs only the operators that the engine has imported.
% engines: swipl
:- module(case, [main/0]).
:- use_module(library(clpfd), [op(700, xfx, #=)]).
:- use_module(a, [op(_, xfy, _)]).
:- use_module(b, except([op(_, _, minus)])).
:- op(700, xfx, elsewhere:foreign).
id(X) = X.
main :-
    ?T = id(^^[in(a, b), a and b, or(a, b), a plus b, minus(a, b), a global b, foreign(a, b), a[1]]),
    forall(member(Each, T), (Each =.. Parts, write(Parts), nl)),
    ?U = id(^^(a[1])),
    ( U == a[1] -> write(same) ; write(different) ), nl.
%+ a and b, or(a, b), a plus b, minus(a, b), a global b, foreign(a, b)
%> [in,a,b]
%> [and,a,b]
%> [or,a,b]
%> [plus,a,b]
%> [minus,a,b]
%> [global,a,b]
%> [foreign,a,b]
%> [[],[1],a]
%> same
%% unit a.pl
:- module(a, [op(200, xfy, and), op(200, yfx, or)]).
:- op(700, xfx, user:global).
%% unit b.pl
:- module(b, [op(200, xfy, plus), op(200, xfy, minus), op(100, yf, [])]).
