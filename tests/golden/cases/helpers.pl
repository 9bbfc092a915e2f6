%$ plnc case.pl
% Helpers are named after their parent, and follow its last clause.
scaler(0) = fun(_, 0).
scaler(Factor) = fun(X, X * Factor).

curried(A) = fun(B, fun(C, [A, B, C])).

last([X]) = X.
last([_, X|Xs]) = last([X|Xs]).
