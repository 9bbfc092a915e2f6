% The prelude. It is compiled with each program, so it is lazy where the program's lists are.
%
% Outputs that are loaded together each bring their own copy of these clauses. So every clause cuts once it
% has matched, and the copies add neither answers nor choice points. A clause for the empty list cuts only
% when the list is bound, which lets the functions run on a list that is still unknown.

:- module(prelude, [
    id//1, const//2, compose//3, flip//3, not//1, and//2, or//2, ifThen//2, ifThenElse//3, fst//1, snd//1,
    head//1, tail//1, length//1, nth//2, last//1, app//2, concat//1, reverse//1, take//2, drop//2,
    takeWhile//2, dropWhile//2, map//2, filter//2, foldl//3, foldr//3, zip//2, zipWith//3, sum//1,
    product//1, range//2, from//1, iterate//2
]).

:- meta_predicate((
    compose(2, 2, ?, ?), flip(3, ?, ?, ?), takeWhile(2, ?, ?), dropWhile(2, ?, ?), map(2, ?, ?),
    filter(2, ?, ?), foldl(3, ?, ?, ?), foldr(3, ?, ?, ?), zipWith(3, ?, ?, ?), iterate(2, ?, ?)
)).

% Functions

id(X) = X :- !.

const(X, _) = X :- !.

compose(F, G, X) = call('plnc.closure'(F, 1), call('plnc.closure'(G, 1), X)) :- !.

flip(F, X, Y) = call('plnc.closure'(F, 2), Y, X) :- !.

% Truth values

not(A) = false :- ( A == true -> ! ; A = true ).
not(false) = true :- !.

and(A, B) = B :- ( A == true -> ! ; A = true ).
and(false, _) = false :- !.

or(A, _) = true :- ( A == true -> ! ; A = true ).
or(false, B) = B :- !.

ifThen(true, X) = X :- !.

ifThenElse(A, X, _) = X :- ( A == true -> ! ; A = true ).
ifThenElse(false, _, Y) = Y :- !.

% Pairs

fst((A, _)) = A :- !.

snd((_, B)) = B :- !.

% Parts of lists

head([X|_]) = X :- !.

tail([_|Xs]) = Xs :- !.

length(Xs) = counted(Xs, 0) :- !.

counted(Xs, N) = N :- ( Xs == [] -> ! ; Xs = [] ).
counted([_|Xs], N) = counted(Xs, N + 1) :- !.

nth(N, [X|Xs]) = { N =:= 0 -> X ; N > 0 -> nth(N - 1, Xs) } :- !.

last([X|Xs]) = last_after(Xs, X) :- !.

last_after(Xs, X) = X :- ( Xs == [] -> ! ; Xs = [] ).
last_after([X|Xs], _) = last_after(Xs, X) :- !.

take(N, Xs) = { N > 0 -> taken(Xs, N) ; [] } :- !.

% The tail is not looked at once there are enough, as the next cell may never come.
taken(Xs, _) = [] :- ( Xs == [] -> ! ; Xs = [] ).
taken([X|Xs], N) = [X|{ N > 1 -> taken(Xs, N - 1) ; [] }] :- !.

drop(N, Xs) = { N > 0 -> dropped(Xs, N) ; Xs } :- !.

dropped(Xs, _) = [] :- ( Xs == [] -> ! ; Xs = [] ).
dropped([_|Xs], N) = drop(N - 1, Xs) :- !.

takeWhile(Test, Xs) = taken_while(Xs, 'plnc.closure'(Test, 1)) :- !.

taken_while(Xs, _) = [] :- ( Xs == [] -> ! ; Xs = [] ).
taken_while([X|Xs], Test) = { Holds == true -> [X|taken_while(Xs, Test)] ; Holds == false -> [] } :-
    !, call(Test, X, Holds).

dropWhile(Test, Xs) = dropped_while(Xs, 'plnc.closure'(Test, 1)) :- !.

dropped_while(Xs, _) = [] :- ( Xs == [] -> ! ; Xs = [] ).
dropped_while([X|Xs], Test) = { Holds == true -> dropped_while(Xs, Test) ; Holds == false -> [X|Xs] } :-
    !, call(Test, X, Holds).

% Whole lists

app(Xs, Ys) = Ys :- ( Xs == [] -> ! ; Xs = [] ).
app([X|Xs], Ys) = [X|app(Xs, Ys)] :- !.

concat(Lists) = [] :- ( Lists == [] -> ! ; Lists = [] ).
concat([Xs|Lists]) = joined(Xs, [[]|Lists]) :- !.

% The other lists come as the tail of a cell, which leaves them unforced until Xs runs out.
joined(Xs, [_|Lists]) = concat(Lists) :- ( Xs == [] -> ! ; Xs = [] ).
joined([X|Xs], Cell) = [X|joined(Xs, Cell)] :- !.

reverse(Xs) = reversed(Xs, []) :- !.

reversed(Xs, Done) = Done :- ( Xs == [] -> ! ; Xs = [] ).
reversed([X|Xs], Done) = reversed(Xs, [X|Done]) :- !.

map(F, Xs) = mapped(Xs, 'plnc.closure'(F, 1)) :- !.

mapped(Xs, _) = [] :- ( Xs == [] -> ! ; Xs = [] ).
mapped([X|Xs], F) = [call(F, X)|mapped(Xs, F)] :- !.

filter(Test, Xs) = filtered(Xs, 'plnc.closure'(Test, 1)) :- !.

filtered(Xs, _) = [] :- ( Xs == [] -> ! ; Xs = [] ).
filtered([X|Xs], Test) = { Holds == true -> [X|filtered(Xs, Test)] ; Holds == false -> filtered(Xs, Test) } :-
    !, call(Test, X, Holds).

foldl(F, Zero, Xs) = folded(Xs, 'plnc.closure'(F, 2), Zero) :- !.

folded(Xs, _, Value) = Value :- ( Xs == [] -> ! ; Xs = [] ).
folded([X|Xs], F, Value) = folded(Xs, F, call(F, Value, X)) :- !.

foldr(F, Zero, Xs) = folded_back(reversed(Xs, []), 'plnc.closure'(F, 2), Zero) :- !.

folded_back([], _, Value) = Value :- !.
folded_back([X|Xs], F, Value) = folded_back(Xs, F, call(F, X, Value)) :- !.

zip(Xs, _) = [] :- ( Xs == [] -> ! ; Xs = [] ).
zip([_|_], Ys) = [] :- ( Ys == [] -> ! ; Ys = [] ).
zip([X|Xs], [Y|Ys]) = [(X, Y)|zip(Xs, Ys)] :- !.

zipWith(F, Xs, Ys) = zipped(Xs, Ys, 'plnc.closure'(F, 2)) :- !.

zipped(Xs, _, _) = [] :- ( Xs == [] -> ! ; Xs = [] ).
zipped([_|_], Ys, _) = [] :- ( Ys == [] -> ! ; Ys = [] ).
zipped([X|Xs], [Y|Ys], F) = [call(F, X, Y)|zipped(Xs, Ys, F)] :- !.

sum(Xs) = added(Xs, 0) :- !.

added(Xs, Sum) = Sum :- ( Xs == [] -> ! ; Xs = [] ).
added([X|Xs], Sum) = added(Xs, Sum + X) :- !.

product(Xs) = multiplied(Xs, 1) :- !.

multiplied(Xs, Product) = Product :- ( Xs == [] -> ! ; Xs = [] ).
multiplied([X|Xs], Product) = multiplied(Xs, Product * X) :- !.

% Lists from nothing

range(Low, High) = { Low =< High -> [Low|range(Low + 1, High)] ; [] } :- !.

from(N) = [N|from(N + 1)] :- !.

iterate(F, X) = iterated(X, 'plnc.closure'(F, 1)) :- !.

iterated(X, F) = [X|iterated(call(F, X), F)] :- !.
