%$ plnc case.pl -o out.pl
:- notation(functional).
:- use_module(library(prelude)).
size(app(F, A)) = size(F) + size(A).
two(X) = app(X, X).
