%$ plnc case.pl -o out.pl
f(X) = X.
g(X) = throw(big(f(X))).
