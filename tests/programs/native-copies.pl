% Outputs add no answers, alone or together, also where a cut does not reach a multifile predicate's other clauses.
% engines: swipl gprolog
:- notation(fnprolog).
:- use_module(library(prelude)).
:- lazy([_|on]).
:- multifile(hook/1).
hook(F) :- F = ?fun(X, X + 1).
count(Goal) :- findall(x, Goal, Xs), length(Xs, N), write(N), nl.
main :-
    count(_ = ?length(map(fun(X, X), take(2, from(1))))),
    count(_ = ?zip(range(1, 2), [])),
    count(_ = ?and(*true, not(*false))),
    count(other(_)),
    count(eq(_, **(apply(*'.', 1 + 2, findall(abs(-1)))))),
    count((hook(F), call(F, 1, _))).
%> 1
%> 1
%> 1
%> 1
%> 1
%> 2
%% unit other.pl
:- notation(fnprolog).
:- use_module(library(prelude)).
:- lazy([_|on]).
:- multifile(hook/1).
hook(F) :- F = ?fun(X, X + 1).
other(N) :- eq(One, **(apply(*abs, 1))), N = ?length(map(fun(X, X), take(2, from(One)))).
