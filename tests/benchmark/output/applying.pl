% A million applications of a function that is known only at run time, by `apply` and by call/3.

add(A, B) = A + B.

function(lambda) = fun(X, X + 1).
function(partial) = ^add(1).

applied(N, F, X) = { N =:= 0 -> X ; applied(N - 1, F, apply(F, X)) }.
called(N, F, X) = { N =:= 0 -> X ; called(N - 1, F, call(F, X)) }.

by_apply(Kind) = applied(1000000, function(Kind), 0).
by_call(Kind) = called(1000000, function(Kind), 0).
