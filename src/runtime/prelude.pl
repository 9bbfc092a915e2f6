% The prelude. It is compiled with each program, so it is lazy where the program's lists are.
%
% Outputs that are loaded together each bring their own copy of these clauses. So every clause cuts once it
% has matched, and the copies add neither answers nor choice points. The clause for the empty list or
% `true` does not cut if the argument was still unbound; the last clause then does. No two clauses may match
% the same bound arguments, as the cuts have no effect in gplc's native code. No cut may follow a `->`, where Trealla
% lets it reach the caller.
%
% `f_by` is `f` for a function that call/N takes as it is. The compiler calls it directly where it can see that.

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

not(A) = false :- ( var(A) -> A = true ; A = true, ! ).
not(false) = true :- !.

and(A, B) = B :- ( var(A) -> A = true ; A = true, ! ).
and(false, _) = false :- !.

or(A, _) = true :- ( var(A) -> A = true ; A = true, ! ).
or(false, B) = B :- !.

ifThen(true, X) = X :- !.

ifThenElse(A, X, _) = X :- ( var(A) -> A = true ; A = true, ! ).
ifThenElse(false, _, Y) = Y :- !.

% Pairs

fst((A, _)) = A :- !.

snd((_, B)) = B :- !.

% Parts of lists

head([X|_]) = X :- !.

tail([_|Xs]) = Xs :- !.

length(Xs) = counted(Xs, 0) :- !.

counted(Xs, N) = N :- ( var(Xs) -> Xs = [] ; Xs = [], ! ).
counted([_|Xs], N) = counted(Xs, N + 1) :- !.

nth(N, [X|Xs]) = { N =:= 0 -> X ; N > 0 -> nth(N - 1, Xs) } :- !.

last([X|Xs]) = last_after(Xs, X) :- !.

last_after(Xs, X) = X :- ( var(Xs) -> Xs = [] ; Xs = [], ! ).
last_after([X|Xs], _) = last_after(Xs, X) :- !.

take(N, Xs) = { N > 0 -> taken(Xs, N) ; [] } :- !.

% The tail is not looked at once there are enough, as the next cell may never come.
taken(Xs, _) = [] :- ( var(Xs) -> Xs = [] ; Xs = [], ! ).
taken([X|Xs], N) = [X|{ N > 1 -> taken(Xs, N - 1) ; [] }] :- !.

drop(N, Xs) = { N > 0 -> dropped(Xs, N) ; Xs } :- !.

dropped(Xs, _) = [] :- ( var(Xs) -> Xs = [] ; Xs = [], ! ).
dropped([_|Xs], N) = drop(N - 1, Xs) :- !.

takeWhile(Test, Xs) = takeWhile_by('plnc.test'(Test), Xs) :- !.

takeWhile_by(_, Xs) = [] :- ( var(Xs) -> Xs = [] ; Xs = [], ! ).
takeWhile_by(Test, [X|Xs]) = { Holds == true -> [X|takeWhile_by(Test, Xs)] ; Holds == false -> [] } :-
    !, call(Test, X, Holds).

dropWhile(Test, Xs) = dropWhile_by('plnc.test'(Test), Xs) :- !.

dropWhile_by(_, Xs) = [] :- ( var(Xs) -> Xs = [] ; Xs = [], ! ).
dropWhile_by(Test, [X|Xs]) = { Holds == true -> dropWhile_by(Test, Xs) ; Holds == false -> [X|Xs] } :-
    !, call(Test, X, Holds).

% Whole lists

app(Xs, Ys) = Ys :- ( var(Xs) -> Xs = [] ; Xs = [], ! ).
app([X|Xs], Ys) = [X|app(Xs, Ys)] :- !.

concat(Lists) = [] :- ( var(Lists) -> Lists = [] ; Lists = [], ! ).
concat([Xs|Lists]) = joined(Xs, [[]|Lists]) :- !.

% The other lists come as the tail of a cell, which leaves them unforced until Xs runs out.
joined(Xs, [_|Lists]) = concat(Lists) :- ( var(Xs) -> Xs = [] ; Xs = [], ! ).
joined([X|Xs], Cell) = [X|joined(Xs, Cell)] :- !.

reverse(Xs) = reversed(Xs, []) :- !.

reversed(Xs, Done) = Done :- ( var(Xs) -> Xs = [] ; Xs = [], ! ).
reversed([X|Xs], Done) = reversed(Xs, [X|Done]) :- !.

map(F, Xs) = map_by('plnc.closure'(F, 1), Xs) :- !.

map_by(_, Xs) = [] :- ( var(Xs) -> Xs = [] ; Xs = [], ! ).
map_by(F, [X|Xs]) = [call(F, X)|map_by(F, Xs)] :- !.

filter(Test, Xs) = filter_by('plnc.test'(Test), Xs) :- !.

filter_by(_, Xs) = [] :- ( var(Xs) -> Xs = [] ; Xs = [], ! ).
filter_by(Test, [X|Xs]) = { Holds == true -> [X|filter_by(Test, Xs)] ; Holds == false -> filter_by(Test, Xs) } :-
    !, call(Test, X, Holds).

foldl(F, Zero, Xs) = foldl_by('plnc.closure'(F, 2), Zero, Xs) :- !.

foldl_by(_, Value, Xs) = Value :- ( var(Xs) -> Xs = [] ; Xs = [], ! ).
foldl_by(F, Value, [X|Xs]) = foldl_by(F, call(F, Value, X), Xs) :- !.

foldr(F, Zero, Xs) = foldr_by('plnc.closure'(F, 2), Zero, Xs) :- !.

foldr_by(F, Zero, Xs) = folded_back(reversed(Xs, []), F, Zero) :- !.

folded_back([], _, Value) = Value :- !.
folded_back([X|Xs], F, Value) = folded_back(Xs, F, call(F, X, Value)) :- !.

zip(Xs, _) = [] :- ( var(Xs) -> Xs = [] ; Xs = [], ! ).
zip([_|_], Ys) = [] :- ( var(Ys) -> Ys = [] ; Ys = [], ! ).
zip([X|Xs], [Y|Ys]) = [(X, Y)|zip(Xs, Ys)] :- !.

zipWith(F, Xs, Ys) = zipWith_by('plnc.closure'(F, 2), Xs, Ys) :- !.

zipWith_by(_, Xs, _) = [] :- ( var(Xs) -> Xs = [] ; Xs = [], ! ).
zipWith_by(_, [_|_], Ys) = [] :- ( var(Ys) -> Ys = [] ; Ys = [], ! ).
zipWith_by(F, [X|Xs], [Y|Ys]) = [call(F, X, Y)|zipWith_by(F, Xs, Ys)] :- !.

sum(Xs) = added(Xs, 0) :- !.

added(Xs, Sum) = Sum :- ( var(Xs) -> Xs = [] ; Xs = [], ! ).
added([X|Xs], Sum) = added(Xs, Sum + X) :- !.

product(Xs) = multiplied(Xs, 1) :- !.

multiplied(Xs, Product) = Product :- ( var(Xs) -> Xs = [] ; Xs = [], ! ).
multiplied([X|Xs], Product) = multiplied(Xs, Product * X) :- !.

% Lists from nothing

range(Low, High) = { Low =< High -> [Low|range(Low + 1, High)] ; [] } :- !.

from(N) = [N|from(N + 1)] :- !.

iterate(F, X) = iterate_by('plnc.closure'(F, 1), X) :- !.

iterate_by(F, X) = [X|iterate_by(F, call(F, X))] :- !.
