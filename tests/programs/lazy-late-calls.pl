% Calls that are resolved at run time force what compiled ones do, and no more.
:- use_module(library(prelude)).
:- lazy([_|on]).
:- dynamic(kept/1).
down(N) = { N =:= 0 -> [] ; [N|down(N - 1)] }.
case(goal, X) :- G = (?X = nth(2, from(5))), call(G).
%> goal: 7
case(applied, X) :- F = sort, ?X = apply(F, down(3)).
%> applied: [1,2,3]
case(argument, X) :- ?arg(2, down(2), T), ?X = length(T).
%> argument: 1
case(clause, X) :- ?assertz(^kept(down(2))), ?clause(^kept(down(2)), X).
%> clause: true
:- notation(fnprolog).
case(eq, X) :- eq(X, nth(2, from(5))).
%> eq: 7
case(assigned, X) :- saved := ?down(2), saved(X).
%> assigned: [2,1]
main :- case(Name, X), write(Name), write(': '), write(X), nl, fail.
main.
