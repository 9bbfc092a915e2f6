% A variable from a lazy position is forced only on the path that uses it.
:- notation(functional).
:- lazy(box(on)).
trap = throw(forced).
guarded(box(X), Use) = { Use == yes -> X ; spared }.
either(box(X), Y) :- ( Y = first ; Y = X ).
adder(box(X)) = fun(Y, X + Y).
caught(box(X)) = R :- catch(R = X, forced, R = caught).
inner(box(box(box(X)))) = X.
case(conditional, X) :- X = [guarded(box(trap), no), guarded(box(1 + 1), yes)].
%> conditional: [spared,2]
case(disjunction, X) :- once(either(box(trap), X)).
%> disjunction: first
case(second_branch, X) :- either(box(1 + 1), X).
%> second_branch: first
%> second_branch: 2
case(closure, X) :- _ = adder(box(trap)), X = adder(box(1 + 1)) @ 1.
%> closure: 3
case(catch, X) :- X = caught(box(trap)).
%> catch: caught
case(nested, X) :- X = inner(box(box(box(1 + 2)))).
%> nested: 3
case(bound_later, X) :- B = box(Y + 1), Y = 1, X = guarded(B, yes).
%> bound_later: 2
case(lambda_pattern, X) :- X = fun(box(Y), Y) @ box(2 * 2).
%> lambda_pattern: 4
main :- case(Name, X), write(Name), write(': '), write(X), nl, fail.
main.
