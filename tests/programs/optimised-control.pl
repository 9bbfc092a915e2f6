% What is inlined or merged keeps its control, its mutable terms and its indexing.
% engines: swipl gprolog
% flags: -O
either(A) = R :- ( B is A + 1, ( B > 0, member(A, [1]) -> R = first ) ; R = second ).

count(X) = N :- ?State = ^count(0), setarg(1, State, X), arg(1, State, N).

both(F, G, X) = apply(F, apply(G, X)).
twice(F) = ^both(F, F).
often(F) = twice(twice(twice(twice(twice(twice(twice(twice(twice(twice(twice(twice(twice(twice(twice(twice(twice(twice(
           twice(twice(twice(twice(twice(twice(twice(twice(twice(twice(twice(twice(F)))))))))))))))))))))))))))))).

applied(F, X) = F @ X.

main :-
    findall(R, either(1, R), Rs), write(Rs), nl,
    count(6, N), write(N), nl,
    often(abs, Tower), functor(Tower, Name, _), write(Name), nl,
    assertz(passing(1, 2)), applied(passing, 1, Before), abolish(passing/2), applied(passing, 1, After),
    write([Before, After]), nl.
%> [first,second]
%> 6
%> both
%> [2,passing(1)]
