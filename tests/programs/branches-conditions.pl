% A condition is a goal, and what it runs is loaded before it.
% engines: swipl
:- use_module(library(prelude)).
:- dynamic(seen/1).
structure Config = struct
    level(_) = 2.
    :- if(?level(0) =:= 2).
    verbose.
    :- endif.
end.
step(a) = map(fun(X, X + 1), [1]).
:- if(?sum(step(a)) =:= 0).
v(first).
:- elif(?map(fun(X, X * Config/level(0)), [2]) == [4]).
v(second).
:- else.
v(third).
:- endif.
:- if(Config/verbose).
late(1) = map(fun(X, X + 2), [1]).
:- if(true).
:- ?assertz(seen(late(1))).
late(2) = [].
:- endif.
:- endif.
:- notation(functional).
:- if(sum([1, 2]) == 3).
w(yes).
:- endif.
:- if(exists_source(library(dcg/basics))).
main :- v(V), w(W), seen(S), write([V, W, S]), nl.
:- endif.
%> [second,yes,[3]]
