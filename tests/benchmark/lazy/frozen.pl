% The programs of compiled.pl with coroutines: a function that makes a list waits until its result is bound.

from(N, Items) :- freeze(Items, from_now(N, Items)).
from_now(N, [N|Items]) :- Next is N + 1, from(Next, Items).

filter(Test, Items, Kept) :- freeze(Kept, filter_now(Test, Items, Kept)).
filter_now(Test, [Item|Items], Kept) :-
    call(Test, Item, Truth),
    (   Truth == true
    ->  Kept = [Item|More],
        filter(Test, Items, More)
    ;   filter_now(Test, Items, Kept)
    ).

indivisible(Prime, N, Truth) :- ( N mod Prime =\= 0 -> Truth = true ; Truth = false ).

sifted(Candidates, Primes) :- freeze(Primes, sifted_now(Candidates, Primes)).
sifted_now([Prime|Candidates], [Prime|Primes]) :- filter(indivisible(Prime), Candidates, Kept), sifted(Kept, Primes).

item(N, [Item|Items], Found) :- ( N =:= 0 -> Found = Item ; Next is N - 1, item(Next, Items, Found) ).

nth_prime(Count, Prime) :- Index is Count - 1, from(2, Numbers), sifted(Numbers, Primes), item(Index, Primes, Prime).

shuffled(Items, Result) :- freeze(Result, shuffled_now(Items, Result)).
shuffled_now([], []).
shuffled_now([Item|Items], Result) :- shuffled(Items, Others), placed(Item, Others, Result).

placed(Item, Items, Result) :- freeze(Result, placed_now(Item, Items, Result)).
placed_now(Item, [], [Item]).
placed_now(Item, [First|Items], [Item, First|Items]).
placed_now(Item, [First|Items], [First|Result]) :- placed(Item, Items, Result).

ascending([]).
ascending([First|Items]) :- ascending_from(Items, First).

ascending_from([], _).
ascending_from([Next|Items], Last) :- Last =< Next, ascending_from(Items, Next).

countdown(N, Items) :- ( N > 0 -> Items = [N|More], Next is N - 1, countdown(Next, More) ; Items = [] ).

sorted_countdown(N, Items) :- countdown(N, Given), shuffled(Given, Items), ascending(Items).

% A consumer can only ask for a cell by binding it, and a wrong guess is undone. So these ask for a cell first.

app(Front, Back, Items) :- freeze(Items, app_now(Front, Back, Items)).
app_now(Front, Back, Items) :-
    (   Front = [Item|Rest]
    ->  Items = [Item|More],
        app(Rest, Back, More)
    ;   Front = [],
        Items = Back
    ).

zip(F, Xs, Ys, Zs) :- freeze(Zs, zip_now(F, Xs, Ys, Zs)).
zip_now(F, Xs, Ys, Zs) :-
    (   Xs = [X|Left],
        Ys = [Y|Right]
    ->  Zs = [Z|More],
        call(F, X, Y, Z),
        zip(F, Left, Right, More)
    ;   Zs = []
    ).

add(X, Y, Z) :- Z is X + Y.

rows_from(Row, Rows) :- freeze(Rows, rows_now(Row, Rows)).
rows_now(Row, [Row|Rows]) :- app(Row, [0], Padded), zip(add, [0|Row], Padded, Next), rows_from(Next, Rows).

row(N, Row) :- rows_from([1], Rows), item(N, Rows, Row), finished(Row).

finished(Items) :- ( Items = [_|More] -> finished(More) ; Items = [] ).
