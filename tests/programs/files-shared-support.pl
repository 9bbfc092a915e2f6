% Outputs that carry overlapping run-time support load together, and no answer comes twice.
:- use_module(library(prelude)).
:- lazy([_|on]).
structure Here = struct p(1). end.
case(eager_prelude, X) :- ?X = mapped(fun(Y, Y + 1)).
%> eager_prelude: [2,3]
case(lazy_prelude, X) :- ?X = nf(take(2, map(adder(1), from(1)))).
%> lazy_prelude: [2,3]
case(late_goal, X) :- G = (?X = 1 + 1), call(G).
%> late_goal: 2
case(their_late_goal, X) :- late(X).
%> their_late_goal: 3
case(their_eq, X) :- marked(X).
%> their_eq: 4
case(within, X) :- structure(R, Here), within(R, p(X)).
%> within: 1
case(their_within, X) :- there(X).
%> their_within: 2
main :- case(Name, X), write(Name), write(': '), write(X), nl, fail.
main.
%% unit eager.pl
:- use_module(library(prelude)).
structure There = struct p(2). end.
mapped(F) = map(F, [1, 2]).
adder(N) = fun(X, X + N).
late(X) :- G = (?X = 1 + 2), call(G).
there(X) :- structure(R, There), within(R, p(X)).
%% unit marked.pl
:- notation(fnprolog).
marked(X) :- E = 2 + 2, X = ?E.
