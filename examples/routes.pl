% Shortest routes, built from parts: the library's sets, a lazy priority queue, and a search that
% gives the places of a graph as a lazy list, nearest first. So it works on an endless graph too.

:- use_module(library(prelude)).
:- use_module(library(plnc/containers)).
:- equations(ordered).
:- lazy([_|on]).

signature QUEUE = sig
    pred empty:1, with:3, take:3.
end.

signature GRAPH = sig
    structure Place : ORDER.
    pred road:3.    % road(From, To, Length)
end.

% A skew heap. Its subheaps are lazy, so a merge takes one step, and the rest waits until it is needed.
functor Queue(Item : ORDER) : QUEUE = struct
    fun none:0, heap:3.
    :- lazy(heap(_, on, on)).

    empty() = none.

    with(X, Heap) = merged(heap(X, none, none), Heap).

    take(heap(Least, Left, Right), Least, Others) :- ?Others = merged(Left, Right).

    merged(none, Heap) = Heap.
    merged(Heap, none) = Heap.
    merged(heap(X, Left, Right), heap(Y, Left2, Right2)) =
        { Item/before(Y, X) -> heap(Y, merged(Right2, heap(X, Left, Right)), Left2)
        ; heap(X, merged(Right, heap(Y, Left2, Right2)), Left)
        }.
end.

% Dijkstra's algorithm. A route is (Length, Places), with the last place first.
functor Search(Graph : GRAPH) = struct
    structure Seen = Set(Graph/Place).
    structure Waiting = Queue(struct before((A, _), (B, _)) :- A < B. end).

    routes(Start) = explored(Waiting/with((0, [Start]), Waiting/empty()), Seen/empty()).

    explored(Queue, Set) = { Waiting/take(Queue, Route, Others) -> visited(Route, Others, Set) ; [] }.

    visited((_, [Place|_]), Queue, Set) = explored(Queue, Set) :- Seen/has(Place, Set).
    visited(Route, Queue, Set) = [Route|explored(queued(longer(Route), Queue), Seen/insert(Place, Set))] :-
        Route = (_, [Place|_]).

    longer((Length, [From|Places])) = [(Length + Step, [To, From|Places]) || Graph/road(From, To, Step)].

    queued(Routes, Queue) = foldl(flip(Waiting/with), Queue, Routes).

    shortest(Start, Goal) = forwards(head(filter(fun((_, [Last|_]), Last == Goal), routes(Start)))).

    forwards((Length, Places)) = (Length, reverse(Places)).
end.

structure Railway = struct
    structure Place = Standard.

    road(From, To, Km) :- line(From, To, Km) ; line(To, From, Km).

    line('Vienna', 'Prague', 330).     line('Vienna', 'Munich', 440).
    line('Prague', 'Berlin', 350).     line('Prague', 'Frankfurt', 510).
    line('Munich', 'Frankfurt', 390).  line('Munich', 'Zurich', 310).
    line('Berlin', 'Amsterdam', 650).  line('Frankfurt', 'Amsterdam', 440).
end.

% Every positive integer is a place. Adding one costs 1, and doubling costs 2.
structure Numbers = struct
    structure Place = Standard.

    road(N, N1, 1) :- N1 is N + 1.
    road(N, N2, 2) :- N2 is N * 2.
end.

structure Trains = Search(Railway) and Sums = Search(Numbers).

show((Length, Places)) :- format('~w: ~w~n', [Length, Places]).

main :-
    ?show(nf(Trains/shortest('Vienna', 'Amsterdam'))),
    ?write(map(fst, Trains/routes('Zurich'))), nl,
    ?show(nf(Sums/shortest(1, 100))).

% main/0 prints:
%> 1270: [Vienna,Munich,Frankfurt,Amsterdam]
%> [0,310,700,750,1080,1140,1430]
%> 13: [1,2,3,6,12,24,25,50,100]
