% engines: swipl
% The main file of the routes project.
:- use_module(library(prelude)).
:- ensure_loaded(graph_sigs).
:- ensure_loaded(graph_algos).

structure Roads : GRAPH = struct
    fun _:0.
    edge(a, b, 4).
    edge(a, c, 2).
    edge(c, b, 1).
    edge(b, d, 5).
    edge(c, d, 8).
    edge(d, e, 3).
    nodes() = sort([N || edge(A, B, _), N <- [A, B]]).
end.

structure Ring = struct
    nodes() = range(0, 2).
    edge(A, B, 1) :- between(0, 2, A), B is (A + 1) mod 3.
end.

structure Near = Paths(Shortest, Roads).
structure Wide = Paths(Widest, Roads).
structure Many = Paths(Count, Roads).
structure Back = Paths(Shortest, Reversed(Roads)).
structure Order = Topo(Roads) and Loop = Topo(Ring).

show(Label, Pairs) :-
    write(Label), write(':'),
    forall(member((K, V), Pairs), format(' ~w=~w', [K, V])), nl.

main :-
    ?write(Order/order()), nl,
    ?show(near, Near/from(a)),
    ?show(near_c, Near/from(c)),
    ?show(wide, Wide/from(a)),
    ?show(many, Many/from(a)),
    ?show(back, Back/from(e)),
    catch(?write(Loop/order()), E, write(E)), nl.

%> [a,c,b,d,e]
%> near: a=0 b=3 c=2 d=8 e=11
%> near_c: a=far b=1 c=0 d=6 e=9
%> wide: a=1000 b=4 c=2 d=4 e=3
%> many: a=1 b=2 c=1 d=3 e=3
%> back: a=11 b=8 c=9 d=3 e=0
%> cycle([0,1,2])
%% unit graph_sigs.pl
% Signatures and semirings for the routes project.
:- notation(functional).

signature SEMIRING = sig pred zero:1, one:1, add:3, mul:3, weight:2. end.
signature GRAPH = sig pred nodes:1, edge:3. end.

structure Shortest : SEMIRING = struct
    :- equations(ordered).
    zero() = 'far'.
    one() = 0.
    add('far', B) = B.
    add(A, 'far') = A.
    add(A, B) = min(A, B).
    mul(A, B) = A + B :- number(A), number(B).
    mul(_, _) = zero().
    weight(W) = W.
end.

structure Widest : SEMIRING = struct
    zero() = 0.
    one() = 1000.
    add(A, B) = max(A, B).
    mul(A, B) = min(A, B).
    weight(W) = W.
end.

structure Count : SEMIRING = struct
    zero() = 0.
    one() = 1.
    add(A, B) = A + B.
    mul(A, B) = A * B.
    weight(_) = 1.
end.
%% unit graph_algos.pl
% Functors over graphs.
:- notation(functional).
:- use_module(library(prelude)).
:- use_module(library(plnc/lists)).
:- use_module(library(plnc/containers)).
:- ensure_loaded(graph_sigs).

functor Topo(G : GRAPH) : sig pred order:1. end = struct
    :- equations(ordered).
    structure Done = Set(Standard).

    ready(Seen, N) :- \+ ( G/edge(M, N, _), \+ Done/has(M, Seen) ).

    order() = layers(G/nodes(), Done/empty()).

    layers([], _) = [].
    layers(Ns, Seen) = app(Now, layers(Later, Done/union(Seen, Done/fromList(Now)))) :-
        (Now, Later) = partition(ready(Seen), Ns),
        Now \== [].
    layers(Ns, _) = throw('cycle'(Ns)).
end.

functor Paths(R : SEMIRING, G : GRAPH) : sig pred from:2. end = struct
    structure T = Topo(G).
    structure Table = Map(Standard).

    from(Start) = Table/toList(foldl(visit(Start), Table/empty(), T/order())).

    visit(Start, Known, N) = Table/put(N, foldl(R/add, Base, Ways), Known) :-
        Base = { N == Start -> R/one() ; R/zero() },
        Ways = [R/mul(Table/get(M, Known), R/weight(W)) || G/edge(M, N, W)].
end.

functor Reversed(G : GRAPH) : GRAPH = struct
    nodes() = G/nodes().
    edge(A, B, W) :- G/edge(B, A, W).
end.
