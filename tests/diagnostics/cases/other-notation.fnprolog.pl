%$ plnc --notation fnprolog case.pl -o out.pl
double(X) = ?X * 2.
main :- ?write(double(2)).
