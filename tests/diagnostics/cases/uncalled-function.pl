%$ plnc case.pl -o out.pl
f(X) = X.
p :- write(f(1)).
