:- op(1150, xfx, ===>).
simplify(X) = a ===> X.
'simplify'(X) = b ===> [X].
twice(X) = 2 * X.
main :- findall(Y, (simplify(1) = _ ===> Y), All), write(All), nl, ?write(twice(2)), nl.
%> [1,[1]]
%> 4
