% Functions in terminals, arguments, pushback and the control constructs of grammar rules.
:- notation(functional).
limit = 10.
square(X) = X * X.
small([D|Ds]) --> [D], { D < limit }, !, small(Ds).
small([]) --> [].
fixed --> [limit, square(2)].
token(T) --> [T].
mixed --> token(square(3)), ( [square(1)] -> [] ; call(token, square(5)) ).
peek, [square(2)] --> [a].
case(braces, X) :- phrase(small(X), [1, 9, 20], _).
%> braces: [1,9]
case(terminals, X) :- phrase(fixed, X).
%> terminals: [10,4]
case(control, X) :- member(X, [1, 10, 25]), phrase(mixed, [9, X]).
%> control: 1
%> control: 25
case(pushback, X) :- phrase(peek, [a], X).
%> pushback: [4]
main :- case(Name, X), write(Name), write(': '), write(X), nl, fail.
main.
