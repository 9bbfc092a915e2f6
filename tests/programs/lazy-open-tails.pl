:- use_module(library(prelude)).
:- lazy([_|on]).
cell(Tail, [_|Tail]).
open_ended(Tail) = [1|id(Tail)].
noisy(N) = [N|noisy(N + 1)] :- write(N).
after_one(Tail) :- ?[1|Tail] = range(1, 3).
main :-
    ?A = app([1], _), ?A = range(1, 3), ?write(A), nl,
    ?B = app([1], _), ?range(1, 3) = B, ?write(nth(1, B)), nl,
    ?C = open_ended(_), ?C = take(3, from(1)), ?write(C), nl,
    cell(D, Cell), ?Cell = range(1, 3), ?write(head(D)), nl,
    ?app([1], E) = range(1, 3), ?write(head(E)), nl,
    after_one(F), ?write(head(F)), nl,
    ?[1, 2|_] = noisy(1), nl,
    ( ?[1, 2|_] \= noisy(1) -> true ; nl ).
%> [1,2,3]
%> 2
%> [1,2,3]
%> 2
%> 2
%> 2
%> 12
%> 12
