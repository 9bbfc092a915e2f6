% library(plnc/lists) needs no prelude, and brings none of its names.
:- notation(functional).
:- use_module(library(plnc/lists), except([unzip//1 as split])).
size(Atom) = ~atom_length(Atom).
show(X) :- write(X), nl.
main :- show(sortOn(size, [ccc, bb, aa, d])), show([[K|Xs] || (K, Xs) <- groupBy(size, [bb, d, aa])]),
    show([maximum([1, 2.5, 2]), minimum([b, a]), maximumOn(size, [a, bb, cc]), minimumOn(size, [a, b])]),
    show(concatMap(fun(X, [X, X]), [1, 2])), show(scanl(*, 1, [2, 3])), show(split(enumerate([a, b]))),
    show(replicate(0, a)), show(map(x, y)), ( _ = maximum([]) -> show(some) ; show(none) ).
%> [d,bb,aa,ccc]
%> [[1,d],[2,bb,aa]]
%> [2.5,a,bb,a]
%> [1,1,2,2]
%> [1,2,6]
%> [0,1],[a,b]
%> []
%> map(x,y)
%> none
%- partition
