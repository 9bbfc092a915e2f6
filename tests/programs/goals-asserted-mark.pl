% Variables are data, also under a ? in an asserted clause.
% engines: swipl gprolog
:- dynamic(asserted/2).
id(X) = X.
main :- assertz((asserted(X, Y) :- ?Y = id(X))), asserted(1 + 2, Sum), write(Sum), nl.
%> 1+2
