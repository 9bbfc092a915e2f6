% A* on the 8-puzzle, breadth-first jugs and queens, as lazy streams.
:- notation(functional).
:- use_module(library(prelude)).
:- use_module(library(plnc/lists)).
:- use_module(library(plnc/containers)).
:- lazy([_|on]).
:- equations(ordered).

structure Seen = Set(Standard).
structure Cost = Map(Standard).
structure Open = Heap(struct
    fun _:_.
    before(node(F, _, _, _), node(G, _, _, _)) :- F < G.
end).

goal() = [1, 2, 3, 4, 5, 6, 7, 8, 0].

distance(I, J) = abs(I // 3 - J // 3) + abs(I mod 3 - J mod 3).
estimate(Board) = sum([distance(I, T - 1) || (I, T) <- enumerate(Board), T > 0]).

swap(T, Board) = [{ X == 0 -> T ; X == T -> 0 ; X } || X <- Board].

moves(Board) = [(T, swap(T, Board)) || (I, T) <- enumerate(Board), distance(I, Hole) =:= 1] :-
    Hole = ~nth0(~, Board, 0).

better(G, Costs, (_, B)) :- \+ ( Cost/has(B, Costs), Cost/get(B, Costs) =< G ).

astar(Heap, Costs) = expand(Node, Rest, Costs) :- Open/pop(Heap, Node, Rest).
astar(_, _) = none.

expand(node(_, _, B, Path), _, _) = reverse(Path) :- B == goal().
expand(node(_, G, B, Path), Heap, Costs) = astar(Heap1, Costs1) :-
    G1 = G + 1,
    Next = filter(better(G1, Costs), moves(B)),
    Heap1 = foldl(fun(H, (T, N), Open/insert(node(G1 + estimate(N), G1, N, [T|Path]), H)), Heap, Next),
    Costs1 = foldl(fun(C, (_, N), Cost/put(N, G1, C)), Costs, Next).

solve(B) = astar(Open/fromList([node(estimate(B), 0, B, [])]), Cost/fromList([(B, 0)])).

% Jugs of 3 and 5 litres.
pour((_, B), (3, B)).
pour((A, _), (A, 5)).
pour((_, B), (0, B)).
pour((A, _), (A, 0)).
pour((A, B), S) :- M = min(A, 5 - B), S = (A - M, B + M).
pour((A, B), S) :- M = min(B, 3 - A), S = (A + M, B - M).

levels([], _) = [].
levels(Front, Old) = [Front|levels(Seen/toList(New), Seen/union(Old, New))] :-
    New = Seen/difference(Seen/fromList([T || S <- Front, pour(S, T)]), Old).

four((_, 4)).

jugs() = head([N || (N, L) <- enumerate(levels([(0, 0)], Seen/fromList([(0, 0)]))), any(four, L) == true]).

% Queens.
safe(Q, Qs) :- all(fun((I, C), and(C =\= Q, abs(C - Q) =\= I + 1)), enumerate(Qs)) == true.

queens(_, 0) = [[]].
queens(N, K) = [[Q|Qs] || Qs <- queens(N, K - 1), Q <- range(1, N), safe(Q, Qs)].

% Primes and Hamming numbers.
sieve([P|Xs]) = [P|sieve([X || X <- Xs, X mod P =\= 0])].
primes() = sieve(from(2)).

merge([X|Xs], [Y|Ys]) = [X|merge(Xs, [Y|Ys])] :- X < Y.
merge([X|Xs], [Y|Ys]) = [Y|merge([X|Xs], Ys)] :- X > Y.
merge([X|Xs], [_|Ys]) = [X|merge(Xs, Ys)].

hamming() = H :- H = [1|merge([2 * X || X <- H], merge([3 * X || X <- H], [5 * X || X <- H]))].

below(N, X) :- X < N.

say(Label, X) :- format('~w: ~w~n', [Label, X]).

main :-
    say(tiles, solve([4, 1, 3, 7, 2, 6, 0, 5, 8])),
    say(litres, jugs()),
    say(first, head(queens(8, 8))),
    say(count, length(queens(6, 6))),
    say(small, takeWhile(below(30), primes())),
    say(twins, take(4, [(P, Q) || (P, Q) <- zip(primes(), tail(primes())), Q - P =:= 2])),
    say(smooth, take(15, hamming())),
    say(sums, take(6, scanl(+, 0, primes()))),
    say(set, Seen/size(Seen/fromList([take(2, from(1)), [1, 2], range(1, 2)]))).

% engines: swipl gprolog
%> tiles: [7,4,1,2,5,8]
%> litres: 6
%> first: [4,2,7,3,6,8,5,1]
%> count: 4
%> small: [2,3,5,7,11,13,17,19,23,29]
%> twins: [(3,5),(5,7),(11,13),(17,19)]
%> smooth: [1,2,3,4,5,6,8,9,10,12,15,16,18,20,24]
%> sums: [0,2,5,10,17,28]
%> set: 1
