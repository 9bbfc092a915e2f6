% Six jobs, written for clarity. expert.pl has them tuned by hand.

:- notation(functional).
:- use_module(library(prelude)).
fun fork:3.
fun plus:2.
fun times:2.
fun value:1.

% A pipeline.

squares(N) = sum([X * X || X <- filter(fun(K, K mod 3 =\= 0), range(1, N))]).

% A search tree, with its constructor in the second argument, and a fold over it.

added(Key, empty) = fork(empty, Key, empty).
added(Key, fork(Left, Own, Right)) = fork(added(Key, Left), Own, Right) :- Key < Own.
added(Key, fork(Left, Own, Right)) = fork(Left, Own, added(Key, Right)) :- Key >= Own.

folded(_, Value, empty) = Value.
folded(F, Value, fork(Left, Key, Right)) = folded(F, apply(F, folded(F, Value, Left), Key), Right).

scrambled(N) = map(fun(I, I * 7621 mod 65537), range(1, N)).

search_tree(N) = folded(fun(Hash, Key, (Hash * 31 + Key) mod 1000003), 0,
                        foldl(fun(Tree, New, added(New, Tree)), empty, scrambled(N))).

% Guards on numbers.

divisor_sum(_, 0, Sum) = Sum.
divisor_sum(N, D, Sum) = divisor_sum(N, D - 1, Sum + D) :- D > 0, N mod D =:= 0.
divisor_sum(N, D, Sum) = divisor_sum(N, D - 1, Sum) :- D > 0, N mod D =\= 0.

divisors(N) = maximum_of(map(fun(K, divisor_sum(K, K, 0)), range(1, N))).

maximum_of(Numbers) = foldl(max, 0, Numbers).

% Insertion sort.

inserted(X, []) = [X].
inserted(X, [Y|Ys]) = [X, Y|Ys] :- X =< Y.
inserted(X, [Y|Ys]) = [Y|inserted(X, Ys)] :- X > Y.

insertion(N) = nth(N // 2, foldr(inserted, [], scrambled(N))).

% An interpreter.

grown(0) = x.
grown(Depth) = plus(grown(Depth - 1), times(value(Depth), grown(Depth - 1))) :- Depth > 0.

evaluated(X, x) = X.
evaluated(_, value(N)) = N.
evaluated(X, plus(A, B)) = (evaluated(X, A) + evaluated(X, B)) mod 10007.
evaluated(X, times(A, B)) = evaluated(X, A) * evaluated(X, B).

formula(Depth) = evaluated(3, grown(Depth)).

% Functions that are known only at run time.

shifted(By, X) = X + By.
wrapped(Limit, X) = X mod Limit.

stage(N) = shifted @ N :- N mod 4 =\= 0.
stage(N) = wrapped @ 1009 :- N mod 4 =:= 0.

stages(N) = foldl(fun(X, F, F @ X), 1, map(stage, range(1, N))).
