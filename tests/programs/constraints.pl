% A solver gets its expression with only the calls evaluated.
% engines: swipl
% flags: -Werror
:- use_module(library(clpfd)).
twice(X) = X * 2.
after(X, Y) :- ?(Y) #= ?(X) + 1.
inner(T, N) :- ?(N) = T.
plain :- after(1, Two), inner(?(7), Seven), write(Two-Seven), nl.
structure Puzzle = struct
    go(X) :- X in 1..3 \/ 5..sup, X #< 4, X #> 2 #\/ X #< 0, labeling([ff, max(X)], [X]).
end.
main :-
    ?X in 1..twice(2) \/ twice(4)..sup, fd_dom(X, Domain), write(Domain), nl,
    ?B #<==> (U #= V + twice(1) #/\ U in 0..twice(2)), V = 1, U = 3, write(B), nl,
    ?[P, Q] ins 0..twice(2), ?sum([P, Q], #=, R + twice(2)), R = 1,
    ?once(labeling([max(P - twice(1) * Q)], [P, Q])), write(P-Q), nl,
    plain,
    Puzzle/go(Three), write(Three), nl.
%> 1..4\/8..sup
%> 1
%> 4-1
%> 2-7
%> 3
