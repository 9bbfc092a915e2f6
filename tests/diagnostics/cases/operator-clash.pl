%$ plnc case.pl -o out.pl
positive(X) = X > 0.
between(A, B, C) :- A < B < C.
