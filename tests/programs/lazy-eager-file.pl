% A loaded file that knows nothing of laziness gets finished data where it would look at a lazy position.
% engines: swipl
:- use_module(library(prelude)).
:- ensure_loaded(eager).
:- lazy([_|on]).
main :- ?size(range(1, 3), N), ?front(from(5), X), write(N-X), nl.
%> 3-5
%% unit eager.pl
size(Xs, N) :- counted(Xs, 0, N).
counted([], N, N).
counted([_|Xs], M, N) :- M1 is M + 1, counted(Xs, M1, N).
front([X|_], X).
