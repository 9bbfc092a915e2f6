% The programs of compiled.pl in the scheme of "Functions and Lazy Evaluation in Prolog": each suspension and
% lambda is a predicate, one table, at/3, applies them all, and arithmetic goes through predicates.
% A suspension holds a flag that is bound once it has run, its value, and its variables.

plus_(X, Y, Z) :- Z is X + Y.
minus(X, Y, Z) :- Z is X - Y.
modulo(X, Y, Z) :- Z is X mod Y.
unequal(X, Y, Truth) :- ( X =\= Y -> Truth = true ; Truth = false ).

at(+, X, +(X)).
at(+(X), Y, Z) :- plus_(X, Y, Z).
at(indivisible(Prime), N, Truth) :- indivisible(Prime, N, Truth).
at(ready(Value), _, Value).
at(from(Ran, Value, N), _, Result) :- resume_from(Ran, Value, N, Result).
at(filter(Ran, Value, Test, Tail), _, Result) :- resume_filter(Ran, Value, Test, Tail, Result).
at(sifted(Ran, Value, Prime, Tail), _, Result) :- resume_sifted(Ran, Value, Prime, Tail, Result).
at(placed(Ran, Value, Item, Tail), _, Result) :- resume_placed(Ran, Value, Item, Tail, Result).
at(countdown(Ran, Value, N), _, Result) :- resume_countdown(Ran, Value, N, Result).
at(app(Ran, Value, Tail, Back), _, Result) :- resume_app(Ran, Value, Tail, Back, Result).
at(zip(Ran, Value, F, Left, Right), _, Result) :- resume_zip(Ran, Value, F, Left, Right, Result).
at(rows(Ran, Value, Row), _, Result) :- resume_rows(Ran, Value, Row, Result).

indivisible(Prime, N, Truth) :- modulo(N, Prime, Rest), unequal(Rest, 0, Truth).

resume_from(Ran, Value, N, Result) :-
    ( Ran == yes, ! ; plus_(N, 1, Next), from(Next, Value), Ran = yes ),
    Result = Value.
resume_filter(Ran, Value, Test, Tail, Result) :-
    ( Ran == yes, ! ; at(Tail, go, Items), filter(Test, Items, Value), Ran = yes ),
    Result = Value.
resume_sifted(Ran, Value, Prime, Tail, Result) :-
    ( Ran == yes, ! ; at(Tail, go, Items), filter(indivisible(Prime), Items, Kept), sifted(Kept, Value), Ran = yes ),
    Result = Value.
resume_placed(Ran, Value, Item, Tail, Result) :-
    ( Ran == yes, ! ; at(Tail, go, Items), placed(Item, Items, Value), Ran = yes ),
    Result = Value.
resume_countdown(Ran, Value, N, Result) :-
    ( Ran == yes, ! ; minus(N, 1, Next), countdown(Next, Value), Ran = yes ),
    Result = Value.
resume_app(Ran, Value, Tail, Back, Result) :-
    ( Ran == yes, ! ; at(Tail, go, Items), app(Items, Back, Value), Ran = yes ),
    Result = Value.
resume_zip(Ran, Value, F, Left, Right, Result) :-
    ( Ran == yes, ! ; at(Left, go, Xs), at(Right, go, Ys), zip(F, Xs, Ys, Value), Ran = yes ),
    Result = Value.
resume_rows(Ran, Value, Row, Result) :-
    (   Ran == yes, !
    ;   app(Row, [0|ready([])], Padded), zip(+, [0|ready(Row)], Padded, Next), rows_from(Next, Value), Ran = yes
    ),
    Result = Value.

from(N, [N|from(_, _, N)]).

filter(_, [], []) :- !.
filter(Test, [Item|Tail], Kept) :- at(Test, Item, Truth), Truth = true, !, Kept = [Item|filter(_, _, Test, Tail)].
filter(Test, [_|Tail], Kept) :- at(Tail, go, Items), filter(Test, Items, Kept).

item(0, [Item|_], Found) :- !, Found = Item.
item(N, [_|Tail], Found) :- minus(N, 1, Next), at(Tail, go, Items), item(Next, Items, Found).

finished([], []).
finished([Item|Tail], [Item|Plain]) :- at(Tail, go, Items), finished(Items, Plain).

sifted([Prime|Tail], [Prime|sifted(_, _, Prime, Tail)]).

nth_prime(Count, Prime) :- minus(Count, 1, Index), from(2, Numbers), sifted(Numbers, Primes), item(Index, Primes, Prime).

shuffled([], []).
shuffled([Item|Tail], Result) :- at(Tail, go, Items), shuffled(Items, Others), placed(Item, Others, Result).

placed(Item, [], [Item|ready([])]).
placed(Item, [First|Tail], [Item|ready([First|Tail])]).
placed(Item, [First|Tail], [First|placed(_, _, Item, Tail)]).

ascending([]).
ascending([First|Tail]) :- at(Tail, go, Items), ascending_from(Items, First).

ascending_from([], _).
ascending_from([Next|Tail], Last) :- Last =< Next, at(Tail, go, Items), ascending_from(Items, Next).

countdown(N, Items) :- ( N > 0 -> Items = [N|countdown(_, _, N)] ; Items = [] ).

sorted_countdown(N, Sorted) :- countdown(N, Given), shuffled(Given, Items), ascending(Items), finished(Items, Sorted).

app([], Back, Back).
app([Item|Tail], Back, [Item|app(_, _, Tail, Back)]).

zip(_, [], _, Zipped) :- !, Zipped = [].
zip(_, _, [], Zipped) :- !, Zipped = [].
zip(F, [X|Left], [Y|Right], [Z|zip(_, _, F, Left, Right)]) :- at(F, X, Partial), at(Partial, Y, Z).

rows_from(Row, [Row|rows(_, _, Row)]).

row(N, Plain) :- rows_from([1|ready([])], Rows), item(N, Rows, Row), finished(Row, Plain).
