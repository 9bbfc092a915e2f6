% Library predicates for the engines that lack them. Each section stands alone, and its heading has a goal that
% must succeed with it.

%% append/3: append(X, [c], [a, b, c]), X == [a, b]
append([], Ys, Ys).
append([X|Xs], Ys, [X|Zs]) :- append(Xs, Ys, Zs).

%% between/3: findall(X, between(1, 3, X), [1, 2, 3])
between(Low, High, X) :- Low =< High, ( X = Low ; Next is Low + 1, between(Next, High, X) ).

%% foldl/4: foldl(atom_concat, [a, b], c, bac)
foldl(Goal, List, Start, End) :- 'library foldl'(List, Goal, Start, End).
'library foldl'([], _, End, End).
'library foldl'([X|Xs], Goal, Start, End) :- call(Goal, X, Start, Next), 'library foldl'(Xs, Goal, Next, End).

%% forall/2: forall((X = 1 ; X = 2), X > 0), \+ forall((X = 1 ; X = 2), X > 1)
forall(Condition, Action) :- \+ ( call(Condition), \+ call(Action) ).

%% ignore/1: ignore(fail), findall(X, ignore((X = 1 ; X = 2)), [1])
ignore(Goal) :- ( call(Goal) -> true ; true ).

%% is_list/1: is_list([a]), \+ is_list([a|_])
is_list(List) :- nonvar(List), ( List = [_|Rest] -> is_list(Rest) ; List == [] ).

%% last/2: last([a, b], X), X == b
last([X|Xs], Last) :- ( Xs = [], Last = X ; last(Xs, Last) ).

%% length/2: length([a, b], N), N == 2, findall(L, length(L, 2), [[_, _]])
length(List, Length) :- 'library length'(List, 0, Length).
'library length'(List, Count, Length) :-
    (   Count == Length
    ->  List = []
    ;   List = [], Length = Count
    ;   List = [_|Rest], Next is Count + 1, 'library length'(Rest, Next, Length)
    ).

%% maplist/2: maplist(atom, [a, b]), \+ maplist(atom, [a, 1])
maplist(_, []).
maplist(Goal, [X|Xs]) :- call(Goal, X), maplist(Goal, Xs).

%% maplist/3: maplist(atom_length, [a, bc], [1, 2])
maplist(_, [], []).
maplist(Goal, [X|Xs], [Y|Ys]) :- call(Goal, X, Y), maplist(Goal, Xs, Ys).

%% maplist/4: maplist(atom_concat, [a, b], [c, d], [ac, bd])
maplist(_, [], [], []).
maplist(Goal, [X|Xs], [Y|Ys], [Z|Zs]) :- call(Goal, X, Y, Z), maplist(Goal, Xs, Ys, Zs).

%% member/2: findall(X, member(X, [a, b]), [a, b])
member(X, [Y|Ys]) :- ( X = Y ; member(X, Ys) ).

%% memberchk/2: findall(X, memberchk(X, [a, b]), [a])
memberchk(X, [Y|Ys]) :- ( X = Y -> true ; memberchk(X, Ys) ).

%% msort/2: msort([b, a, b], [a, b, b])
msort(List, Sorted) :- 'library keys'(List, Pairs), keysort(Pairs, InOrder), 'library keys'(Sorted, InOrder).
'library keys'([], []).
'library keys'([Key|Keys], [Key-_|Pairs]) :- 'library keys'(Keys, Pairs).

%% nth0/3: findall(N-X, nth0(N, [a, b], X), [0-a, 1-b])
nth0(N, [Y|Ys], X) :- ( N = 0, X = Y ; nth0(M, Ys, X), N is M + 1 ).

%% nth1/3: findall(N-X, nth1(N, [a, b], X), [1-a, 2-b])
nth1(N, [Y|Ys], X) :- ( N = 1, X = Y ; nth1(M, Ys, X), N is M + 1 ).

%% numlist/3: numlist(2, 4, [2, 3, 4])
numlist(Low, High, [Low|Rest]) :-
    (   Low =:= High
    ->  Rest = []
    ;   Low < High, Next is Low + 1, numlist(Next, High, Rest)
    ).

%% reverse/2: reverse([a, b], X), X == [b, a]
reverse(List, Reversed) :- 'library reverse'(List, [], Reversed).
'library reverse'([], Reversed, Reversed).
'library reverse'([X|Xs], Done, Reversed) :- 'library reverse'(Xs, [X|Done], Reversed).

%% select/3: findall(X-R, select(X, [a, b], R), [a-[b], b-[a]])
select(X, [X|Xs], Xs).
select(X, [Y|Ys], [Y|Zs]) :- select(X, Ys, Zs).

%% succ/2: succ(1, X), X == 2, succ(Y, 2), Y == 1
succ(Low, High) :- ( integer(Low) -> High is Low + 1 ; High > 0, Low is High - 1 ).

%% sum_list/2: sum_list([1, 2], 3)
sum_list([], 0).
sum_list([X|Xs], Sum) :- sum_list(Xs, Rest), Sum is X + Rest.
