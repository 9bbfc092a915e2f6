% Library predicates get finished terms, also where they unify an argument with their result.
% engines: swipl
:- lazy([_|on]).
down(N) = { N =:= 0 -> [] ; [N|down(N - 1)] }.
up(N, M) = { N > M -> [] ; [N|up(N + 1, M)] }.
check(Goal) :- ( Goal -> write(yes) ; write(no) ), nl.
main :-
    check(?must_be(list, down(2))),
    check(?numlist(1, 3, up(1, 3))),
    check(?copy_term([2, 1], down(2))),
    check(?contains_term(1, down(3))),
    check(?findall(X, member(X, [2, 1]), down(2))),
    check(?setof(Y, member(Y, [2, 1]), up(1, 2))).
%> yes
%> yes
%> yes
%> yes
%> yes
%> yes
