% A value of a function of the prelude is a closure, also in another file, whose own predicates keep their names.
% engines: swipl gprolog
:- use_module(library(prelude)).
inc(X) = X + 1.
main :-
    F = take(1), maplist(F, [[a, b]], Firsts), write(Firsts), nl,
    G = fst, call(G, (a, b), A), write(A), nl,
    ?H = map @ inc, elsewhere(H, [1], Next), write(Next), nl,
    I = head, call(I, [a], Own), write(Own), nl.
%> [[a]]
%> a
%> [2]
%> own
%% unit other.pl
elsewhere(F, X, Y) :- call(F, X, Y).
head(_, own).
