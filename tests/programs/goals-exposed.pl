% A goal that is run again, or looked into, shows none of plnc's temporaries.
% engines: swipl gprolog
:- meta_predicate(twice(0)).
:- dynamic(count/1).
count(0).
next(_) = K :- retract(count(M)), K is M + 1, assertz(count(K)).
twice(G) :- call(G), call(G).
variables_of(G, N) :- term_variables(G, Vs), length(Vs, N).
:- meta_predicate(variables(0, ?)).
variables(G, N) :- variables_of(G, N).
half(X) = X // 0.

main :-
    twice(?write(next(_))), nl,
    twice(( twice(?write(next(_))), ?write(next(_)) )), nl,
    variables(?write(next(next(_X))), N), write(N), nl,
    ?catch(write(half(2)), error(evaluation_error(E), _), write(E)), nl,
    ?catch(throw(^(a / 2)), _ / Arity, write(Arity)), nl.
%> 12
%> 345678
%> 1
%> zero_divisor
%> 2
