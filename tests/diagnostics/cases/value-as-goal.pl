%$ plnc case.pl -o out.pl
f(X) = X.
p(F, X) :- F @ X.
