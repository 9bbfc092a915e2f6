%$ plnc case.pl -o out.pl
:- notation(fnprolog).
d(x) = 1.
d(U + V) = ?d(U) + ?d(V).
