% Asserted clauses and grammar rules mean what compiled ones do, lazy patterns included.
:- notation(fnprolog).
:- lazy([_|on]).
:- dynamic(odd//1).
:- dynamic(second//1).
:- dynamic(late/1).
square(X) = ?X * X.
even(N) = [N| ?even(N + 2)].
third([_, _, X|_]) = X.
case(head, X) :- assertf(** (late(?square(N)) :- N = 3)), late(X).
%> head: 9
case(rule, X) :- assertf(** (pair(N) --> [N], [?square(N)])), phrase(pair(X), [2, 4]).
%> rule: 2
case(rule_head, X) :- assertf(** (squared(?square(N)) --> [N], { N > 1 }, !)), phrase(squared(X), [3]).
%> rule_head: 9
case(producer, X) :- assertf(** (odd(N) = [N| ?odd(N + 2)])), X = ?third(odd(1)).
%> producer: 5
case(consumer, X) :- assertf(** (second([_, Y|_]) = Y)), X = ?second(even(0)).
%> consumer: 2
main :- case(Name, X), write(Name), write(': '), write(X), nl, fail.
main.
