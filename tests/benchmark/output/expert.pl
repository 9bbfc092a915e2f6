% The jobs of natural.pl in plain Prolog: indexed on the first argument, without choice points or lists in between.

squares(N, Sum) :- squares(1, N, 0, Sum).

squares(K, N, Sum0, Sum) :-
    (   K > N
    ->  Sum = Sum0
    ;   Next is K + 1,
        (   K mod 3 =:= 0
        ->  squares(Next, N, Sum0, Sum)
        ;   Sum1 is Sum0 + K * K,
            squares(Next, N, Sum1, Sum)
        )
    ).

added(empty, Key, fork(empty, Key, empty)).
added(fork(Left, Own, Right), Key, Tree) :-
    (   Key < Own
    ->  Tree = fork(New, Own, Right), added(Left, Key, New)
    ;   Tree = fork(Left, Own, New), added(Right, Key, New)
    ).

filled(I, N, Tree0, Tree) :-
    (   I > N
    ->  Tree = Tree0
    ;   Key is I * 7621 mod 65537, added(Tree0, Key, Tree1), Next is I + 1, filled(Next, N, Tree1, Tree)
    ).

hashed(empty, Hash, Hash).
hashed(fork(Left, Key, Right), Hash0, Hash) :-
    hashed(Left, Hash0, Hash1), Hash2 is (Hash1 * 31 + Key) mod 1000003, hashed(Right, Hash2, Hash).

search_tree(N, Hash) :- filled(1, N, empty, Tree), hashed(Tree, 0, Hash).

divisor_sum(D, N, Sum0, Sum) :-
    (   D =:= 0
    ->  Sum = Sum0
    ;   Next is D - 1,
        (   N mod D =:= 0
        ->  Sum1 is Sum0 + D, divisor_sum(Next, N, Sum1, Sum)
        ;   divisor_sum(Next, N, Sum0, Sum)
        )
    ).

divisors(N, Best) :- divisors(N, 0, Best).

divisors(K, Best0, Best) :-
    (   K =:= 0
    ->  Best = Best0
    ;   divisor_sum(K, K, 0, Sum), Best1 is max(Best0, Sum), Next is K - 1, divisors(Next, Best1, Best)
    ).

inserted([], X, [X]).
inserted([Y|Ys], X, Sorted) :- ( X =< Y -> Sorted = [X, Y|Ys] ; Sorted = [Y|Zs], inserted(Ys, X, Zs) ).

sorted(I, Sorted0, Sorted) :-
    (   I =:= 0
    ->  Sorted = Sorted0
    ;   X is I * 7621 mod 65537, inserted(Sorted0, X, Sorted1), Next is I - 1, sorted(Next, Sorted1, Sorted)
    ).

insertion(N, Middle) :- sorted(N, [], Sorted), Half is N // 2, nth0(Half, Sorted, Middle).

grown(Depth, Formula) :-
    (   Depth =:= 0
    ->  Formula = x
    ;   Formula = plus(A, times(value(Depth), B)), Next is Depth - 1, grown(Next, A), grown(Next, B)
    ).

evaluated(x, X, X).
evaluated(value(N), _, N).
evaluated(plus(A, B), X, Value) :- evaluated(A, X, P), evaluated(B, X, Q), Value is (P + Q) mod 10007.
evaluated(times(A, B), X, Value) :- evaluated(A, X, P), evaluated(B, X, Q), Value is P * Q.

formula(Depth, Value) :- grown(Depth, Formula), evaluated(Formula, 3, Value).

shifted(By, X, Y) :- Y is X + By.
wrapped(Limit, X, Y) :- Y is X mod Limit.

stage_list(K, N, Stages) :-
    (   K > N
    ->  Stages = []
    ;   Stages = [F|Fs], ( K mod 4 =:= 0 -> F = wrapped(1009) ; F = shifted(K) ), Next is K + 1, stage_list(Next, N, Fs)
    ).

passed([], X, X).
passed([F|Fs], X, Z) :- call(F, X, Y), passed(Fs, Y, Z).

stages(N, Value) :- stage_list(1, N, Stages), passed(Stages, 1, Value).
