% Eight queens, in the functional notation: no marks, and a function that has many values is a search.

:- notation(functional).
:- use_module(library(prelude)).

% Each way to place a queen in every free column, a row at a time.
placed([], Queens) = reverse(Queens).
placed(Free, Queens) = placed(Others, [Column|Queens]) :-
    select(Column, Free, Others),
    safe(Queens, Column, 1).

safe([], _, _).
safe([Queen|Queens], Column, Distance) :-
    abs(Queen - Column) =\= Distance,
    safe(Queens, Column, Distance + 1).

queens(Size) = placed(range(1, Size), []).

solutions(Size) = length(findall(queens(Size))).

row(Size, Queen) = [{ Column =:= Queen -> 'Q' ; '.' } || Column <- range(1, Size)].

draw(Queens) :-
    forall(member(Row, map(row(length(Queens)), Queens)),
           ( maplist(write, Row), nl )).

main :-
    once(draw(queens(8))),
    write(map(solutions, range(1, 8))), nl.

% main/0 prints:
%> Q.......
%> ....Q...
%> .......Q
%> .....Q..
%> ..Q.....
%> ......Q.
%> .Q......
%> ...Q....
%> [1,0,0,2,10,4,40,92]
