%$ plnc case.pl -o out.pl
f(X) = X.
p :- ?wirte(f(1)).
