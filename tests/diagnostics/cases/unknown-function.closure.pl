%$ plnc case.pl -o out.pl
:- use_module(library(prelude)).
double(X) = X * 2.
doubled(Xs) = map(dubble, Xs).
