%$ plnc --notation functional case.pl -o out.pl
double(X) = X * 2.
main :- write(duoble(2)).
