%$ plnc case.pl -o out.pl
:- lazy(node(on, _)).
:- lazy(node(_, on)).
:- lazy(double(on)).
:- lazy(on + _).
:- choice(run_time).
:- choice(call_time).
double(X) = X * 2.
