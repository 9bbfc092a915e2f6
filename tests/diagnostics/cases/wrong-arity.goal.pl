%$ plnc case.pl -o out.pl
double(X) = X * 2.
main :- ?double(1).
