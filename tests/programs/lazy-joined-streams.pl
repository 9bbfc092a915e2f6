:- notation(functional).
:- use_module(library(prelude)).
:- lazy([_|on]).
sums([], _) = [].
sums([X|Xs], [Y|Ys]) = [X + Y|sums(Xs, Ys)].
noisy(N) = [N|noisy(N + 1)] :- write(N).
pairs([X|Xs], [Y|Ys], Pairs) --> { Pairs = [(X, Y)|zip(Xs, Ys)] }.
main :-
    Stream = noisy(1), Three = nf(take(3, sums(Stream, tail(Stream)))), nl, write(Three), nl,
    write(sums([1, 2], [10, 20, 30])), nl,
    phrase(pairs(from(1), from(5), Pairs), []), write(snd(nth(2, Pairs))), nl.
%> 1234
%> [3,5,7]
%> [11,22]
%> 7
%+ 'plnc.shortcut'(Xs1, Xs)
