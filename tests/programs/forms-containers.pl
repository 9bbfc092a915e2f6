% Each container, in two outputs that are loaded together.
:- notation(functional).
:- use_module(library(plnc/containers)).
:- lazy([_|on]).
% flags: --preload names.pl
structure Down = struct before(X, Y) :- Standard/before(Y, X). end.
structure Queue = Heap(Down) and Index = Map(Standard).
upto(N) = { N > 0 -> [N|upto(N - 1)] ; [] }.
show(X) :- write(X), nl.
main :- show(Queue/toList(Queue/fromList([2, 5, 2, 9]))), Queue/pop(Queue/insert(4, Queue/empty), First, _), show(First),
    A = Names/fromList(upto(3)), B = Names/fromList([2, 7]),
    show([Names/toList(S) || S <- [Names/union(A, B), Names/intersection(A, B), Names/difference(A, B), Names/delete(2, A)]]),
    M = Index/fromList([(upto(2), a), ([2, 1], b), (k, c)]), show([Index/size(M), Index/get([2, 1], M)]),
    ( Index/has(z, M) -> show(found) ; show(missing) ).
%> [9,5,2,2]
%> 4
%> [[1,2,3,7],[2],[1,3],[1,3]]
%> [2,b]
%> missing
%% unit names.pl
:- use_module(library(plnc/containers)).
structure Names = Set(Standard).
