% An operator given to the prelude is compiled like a lambda, so no run-time table is needed.
:- use_module(library(prelude)).
main :-
    ?write(zipWith(+, [1, 2], map(-, [10, 20]))), nl,
    ?write([foldl(max, 0, [3, 9, 4]), foldr(-, 10, [1, 2])]), nl,
    ?write(zipWith(<, [1, 5], [2, 2])), nl.
%> [-9,-18]
%> [9,9]
%> [true,false]
%- plnc.operation
