% Each test unit is a module: it has its own helpers and private names, and the support serves all of them.
% engines: swipl
:- use_module(library(prelude)).
:- lazy([_|on]).
twice(F, X) = apply(F, apply(F, X)).
outer(X) = X + 100.
:- dynamic(seen/1).
:- begin_tests(first).
local(X) = X * 2.
last(_) = mine.
count(N) = [N|count(N + 1)].
:- ?Sum = sum([1, 2]), assertz(user:seen(Sum)).
test(lambda) :- ?nf(map(fun(X, local(X) + 1), [1])) == [3].
test(to_the_file) :- ?twice(fun(X, local(X)), 1) == 4.
test(by_name) :- ?nf(map(local, [1, 2])) == [2, 4].
test(outer_by_name) :- ?nf(map(outer, [1])) == [101].
test(suspension) :- ?nf(take(2, count(1))) == [1, 2].
test(private) :- ?last([a]) == mine.
:- end_tests(first).
:- begin_tests(second).
local(X) = X * 3.
test(lambda) :- ?nf(map(fun(X, local(X)), [1])) == [3].
test(library) :- last([a, b], b).
:- end_tests(second).
main :-
    open_null_stream(Null), set_stream(Null, alias(user_error)),
    ( run_tests -> write(pass) ; write(fail) ), nl, seen(X), write(X), nl.
%> pass
%> 3
