% library(plnc/lists). It is compiled as a part of the prelude, and keeps the rules that are given there.

:- export((
    sortOn//2, groupBy//2, all//2, any//2, partition//2, concatMap//2, maximum//1, minimum//1, maximumOn//2,
    minimumOn//2, scanl//3, unzip//1, replicate//2, enumerate//1
)).

:- meta_predicate((
    sortOn(2, ?, ?), groupBy(2, ?, ?), all(2, ?, ?), any(2, ?, ?), partition(2, ?, ?), concatMap(2, ?, ?),
    maximumOn(2, ?, ?), minimumOn(2, ?, ?), scanl(3, ?, ?, ?)
)).

% Sorting and grouping

sortOn(Key, Xs) = sortOn_by('plnc.closure'(Key, 1), Xs) :- !.

sortOn_by(Key, Xs) = unkeyed(keysort(keyed(Key, Xs))) :- !.

keyed(_, Xs) = [] :- ( var(Xs) -> Xs = [] ; Xs = [], ! ).
keyed(Key, [X|Xs]) = [^(call(Key, X) - X)|keyed(Key, Xs)] :- !.

unkeyed([]) = [] :- !.
unkeyed([_ - X|Pairs]) = [X|unkeyed(Pairs)] :- !.

groupBy(Key, Xs) = groupBy_by('plnc.closure'(Key, 1), Xs) :- !.

groupBy_by(Key, Xs) = grouped(keysort(keyed(Key, Xs))) :- !.

grouped([]) = [] :- !.
grouped([Key - X|Pairs]) = [(Key, [X|Xs])|grouped(Others)] :- !, ?(Xs, Others) = same_key(Pairs, Key, []).

same_key([], _, Found) = (reversed(Found, []), []) :- !.
same_key([Next - X|Pairs], Key, Found) =
    { Next == Key -> same_key(Pairs, Key, [X|Found]) ; (reversed(Found, []), [^(Next - X)|Pairs]) } :- !.

% Tests

all(Test, Xs) = all_by('plnc.test'(Test), Xs) :- !.

all_by(_, Xs) = true :- ( var(Xs) -> Xs = [] ; Xs = [], ! ).
all_by(Test, [X|Xs]) = { Holds == true -> all_by(Test, Xs) ; Holds == false -> false } :- !, call(Test, X, Holds).

any(Test, Xs) = any_by('plnc.test'(Test), Xs) :- !.

any_by(_, Xs) = false :- ( var(Xs) -> Xs = [] ; Xs = [], ! ).
any_by(Test, [X|Xs]) = { Holds == true -> true ; Holds == false -> any_by(Test, Xs) } :- !, call(Test, X, Holds).

partition(Test, Xs) = partition_by('plnc.test'(Test), Xs) :- !.

partition_by(Test, Xs) = (with_key(Pairs, true), with_key(Pairs, false)) :- !, ?Pairs = keyed(Test, Xs).

with_key([], _) = [] :- !.
with_key([Key - X|Pairs], Wanted) =
    { Key == Wanted -> [X|with_key(Pairs, Wanted)] ; ( Key == true ; Key == false ) -> with_key(Pairs, Wanted) } :- !.

% The greatest and the least. Of several, it is the first.

maximum([X|Xs]) = best(Xs, (>), X) :- !.

minimum([X|Xs]) = best(Xs, (<), X) :- !.

best(Xs, _, Best) = Best :- ( var(Xs) -> Xs = [] ; Xs = [], ! ).
best([X|Xs], Order, Best) = best(Xs, Order, { ?ranking(X, Best) == Order -> X ; Best }) :- !.

maximumOn(Key, Xs) = maximumOn_by('plnc.closure'(Key, 1), Xs) :- !.

maximumOn_by(Key, [X|Xs]) = best_on(Key, Xs, (>), call(Key, X), X) :- !.

minimumOn(Key, Xs) = minimumOn_by('plnc.closure'(Key, 1), Xs) :- !.

minimumOn_by(Key, [X|Xs]) = best_on(Key, Xs, (<), call(Key, X), X) :- !.

best_on(_, Xs, _, _, Best) = Best :- ( var(Xs) -> Xs = [] ; Xs = [], ! ).
best_on(Key, [X|Xs], Order, Mark, Best) =
    { ?ranking(Own, Mark) == Order -> best_on(Key, Xs, Order, Own, X) ; best_on(Key, Xs, Order, Mark, Best) } :-
    !, call(Key, X, Own).

% In ISO's standard order, every float comes before every integer.
ranking(X, Y) = { number(X), number(Y) -> { X < Y -> (<) ; X > Y -> (>) ; (=) } ; ~compare(~, X, Y) } :- !.

% Lists from lists

concatMap(F, Xs) = concatMap_by('plnc.closure'(F, 1), Xs) :- !.

concatMap_by(F, Xs) = concat(map_by(F, Xs)) :- !.

scanl(F, Zero, Xs) = scanl_by('plnc.closure'(F, 2), Zero, Xs) :- !.

scanl_by(F, Value, Xs) = [Value|scanned(F, Value, Xs)] :- !.

scanned(_, _, Xs) = [] :- ( var(Xs) -> Xs = [] ; Xs = [], ! ).
scanned(F, Value, [X|Xs]) = [Next|scanned(F, Next, Xs)] :- !, call(F, Value, X, Next).

unzip(Pairs) = (firsts(Pairs), seconds(Pairs)) :- !.

firsts(Pairs) = [] :- ( var(Pairs) -> Pairs = [] ; Pairs = [], ! ).
firsts([(X, _)|Pairs]) = [X|firsts(Pairs)] :- !.

seconds(Pairs) = [] :- ( var(Pairs) -> Pairs = [] ; Pairs = [], ! ).
seconds([(_, Y)|Pairs]) = [Y|seconds(Pairs)] :- !.

replicate(N, X) = { N > 0 -> [X|replicate(N - 1, X)] ; [] } :- !.

enumerate(Xs) = numbered(Xs, 0) :- !.

numbered(Xs, _) = [] :- ( var(Xs) -> Xs = [] ; Xs = [], ! ).
numbered([X|Xs], N) = [(N, X)|numbered(Xs, N + 1)] :- !.
