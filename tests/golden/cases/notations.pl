%$ plnc case.pl
double(X) = X * 2.
entry(Key) = ^(Key - double(2)).

:- notation(fnprolog).
entry(Key, N) = Key - (?double(N)).

:- notation(functional).
origin = point(double(0), 0).

:- notation(prolog).
left(alone) = double(1).
