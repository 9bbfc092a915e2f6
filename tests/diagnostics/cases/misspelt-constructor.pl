%$ plnc case.pl -o out.pl
:- notation(functional).
size(node(_)) = 1.
one(X) = ndoe(X).
