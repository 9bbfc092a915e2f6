% Dict access and methods are evaluated in their place and order.
% engines: swipl
person(p1, _{age:7}).
age(Id) = D.age :- person(Id, D).
bump(D) = D.put(n, D.n + 1).
deep(D) = D.put(a/b, age(p1)).put([c = age(p1) + 1]).
safe(D) = { is_dict(D) -> D.n ; none }.
:- notation(fnprolog).
older(Id) = years(D.age) :- person(Id, D).
main :-
    write(?age(*p1)), nl, write(?bump(p{n:1})), nl, write(?safe(3)), nl, write(?older(*p1)), nl,
    D = ?deep(p{}), write(D.a.b - D.c), nl.
%> 7
%> p{n:2}
%> none
%> years(7)
%> 7-8
