% A cut in a condition commits the clause, however deep it is; one in an expression is local.
branch(X) = first :- ( X > 0 -> ! ; fail ).
branch(_) = second.
tested(X) = { X = 1, ! -> one ; other }.
tested(_) = again.
projected(X) = proj(X, !).
projected(_) = again.
first(Xs) = findall(proj(X, (member(X, Xs), !))).
unbound(X) :- ( var(X) -> X = fresh ; true ).
probe(_, X) :- unbound(X).
case(branch, X) :- ?X = findall(branch(1)).
%> branch: [first]
case(steadfast, X) :- ( branch(1, second) -> X = accepted ; X = refused ).
%> steadfast: refused
case(conditional, X) :- ?X = findall(tested(1)).
%> conditional: [one,again]
case(projection, X) :- ?X = findall(projected(1)).
%> projection: [1,again]
case(collection, X) :- ?X = first([a, b]).
%> collection: [a]
case(fresh_result, X) :- Y = bound, ( ?Y = probe(1) -> X = leaked ; X = fresh ).
%> fresh_result: fresh
main :- case(Name, X), write(Name), write(': '), write(X), nl, fail.
main.
