% A mark that touches a bracket still covers the whole goal.
halves(N) = (N // 2, N - N // 2).
case(pair, X) :- ?(A, B) = halves(5), X = [A, B].
%> pair: [2,3]
case(factor, X) :- ?(1 + 2) * 2 = X.
%> factor: 6
main :- case(Name, X), write(Name), write(': '), write(X), nl, fail.
main.
