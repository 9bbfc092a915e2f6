% engines: swipl
:- notation(functional).
:- lazy([_|on]).
naturals(N) = [N|naturals(N + 1)].
paired([X|Xs], [Y|Ys]) = [(X, Y)|paired(Xs, Ys)].
guarded([X|Xs], [Y|Ys]) = [(X, Y)|guarded(Xs, Ys)] :- X < Y.
show([A, B|_]) :- write([A, B]), nl.
main :-
    freeze(Paired, show(Paired)), paired(naturals(1), naturals(5), Paired),
    freeze(Guarded, show(Guarded)), guarded(naturals(1), naturals(5), Guarded).
%> [(1,5),(2,6)]
%> [(1,5),(2,6)]
