% An asserted function forces only what its patterns look into.
% engines: swipl gprolog
:- notation(fnprolog).
:- lazy([_|on]).
:- dynamic((first/2, second/2)).
ones = [1|?ones].
main :-
    assertf(**(first([X|_]) = X)), write(?first([1|?throw(forced)])), nl,
    assertf(**(second([_|Xs]) = ?first(Xs))), write(?second(ones)), nl.
%> 1
%> 1
