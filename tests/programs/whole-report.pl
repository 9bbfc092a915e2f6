% A sales report in the default notation.
:- use_module(library(prelude)).
:- use_module(library(plnc/lists)).
:- use_module(library(plnc/containers)).

fun order:5, line:3, item:2.

structure Totals = Map(Standard).
structure Names = Set(Standard).

order(1, ann, north, date(2024, 1, 5), [item(tea, 3), item(rice, 1)]).
order(2, bob, south, date(2024, 1, 9), [item(oil, 2)]).
order(3, ann, north, date(2024, 2, 1), [item(salt, 10), item(tea, 1)]).
order(4, cy, south, date(2024, 2, 14), [item(rice, 5), item(oil, 1)]).
order(5, dee, east, date(2024, 3, 3), [item(tea, 12)]).
order(6, bob, south, date(2024, 3, 20), [item(salt, 1)]).

price(tea) = 350.
price(rice) = 220.
price(oil) = 799.
price(salt) = 45.

orders() = [order(I, C, R, D, Is) || order(I, C, R, D, Is)].

customer(order(_, C, _, _, _)) = C.
region(order(_, _, R, _, _)) = R.
month(order(_, _, _, date(_, M, _), _)) = M.
items(order(_, _, _, _, Is)) = Is.

:- equations(ordered).

discount(Qty) = 10 :- Qty >= 10.
discount(Qty) = 5 :- Qty >= 5.
discount(_) = 0.

cost(item(P, Q)) = price(P) * Q * (100 - discount(Q)) // 100.
amount(O) = sum(map(cost, items(O))).
total(Os) = sum(map(amount, Os)).

band(Cents) = gold :- Cents >= 3000.
band(Cents) = silver :- Cents >= 1800.
band(_) = bronze.

large(O) :- ?amount(O) > 1500.

money(Cents) = atom_concat(atom_concat(text(Cents // 100), '.'), pad(2, '0', text(Cents mod 100))).

text(X) = X :- atom(X).
text(N) = ~atom_codes(~, number_codes(N)).

pad(W, _, A) = A :- ?atom_length(A) >= W.
pad(W, C, A) = pad(W, C, atom_concat(C, A)).

summary(Key) = sortOn(fun(line(_, _, T), -T),
                      [line(K, length(Os), total(Os)) || (K, Os) <- groupBy(Key, orders())]).

bump(M, item(P, Q)) = Totals/put(P, Q + { Totals/has(P, M) -> Totals/get(P, M) ; 0 }, M).
quantities() = Totals/toList(foldl(bump, Totals/empty(), concatMap(items, orders()))).

buyers(P) = Names/fromList([customer(O) || O <- orders(), member(item(P, _), items(O))]).

section(Title, Key) :-
    write(Title), nl,
    forall(member(line(K, N, T), ~summary(Key)),
           ?format('~w~w~w ~w~n', [pad(6, ' ', text(K)), pad(3, ' ', text(N)), pad(8, ' ', money(T)), band(T)])).

main :-
    section('By customer', customer),
    section('By region', region),
    section('By month', month),
    ?(Big, Small) = partition(large, orders()),
    ?format('large ~w, small ~w~n', [length(Big), length(Small)]),
    ?format('best ~w~n', [customer(maximumOn(amount, orders()))]),
    ?format('running ~w~n', [map(money, tail(scanl(+, 0, map(amount, orders()))))]),
    forall(member((P, Q), ~quantities), format('~w x ~w~n', [P, Q])),
    ?format('tea and rice ~w~n', [Names/toList(Names/intersection(buyers(tea), buyers(rice)))]),
    ?format('all positive ~w~n', [all(fun(O, amount(O) > 0), orders())]).

% engines: swipl gprolog
%> By customer
%>    dee  1   37.80 gold
%>    ann  2   20.25 silver
%>     cy  1   18.44 silver
%>    bob  2   16.43 bronze
%> By region
%>   east  1   37.80 gold
%>  south  3   34.87 gold
%>  north  2   20.25 silver
%> By month
%>      3  2   38.25 gold
%>      1  2   28.68 silver
%>      2  2   25.99 silver
%> large 3, small 3
%> best dee
%> running [12.70,28.68,36.23,54.67,92.47,92.92]
%> oil x 3
%> rice x 6
%> salt x 11
%> tea x 16
%> tea and rice [ann]
%> all positive true
