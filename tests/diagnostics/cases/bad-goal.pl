%$ plnc case.pl -o out.pl
%$ plnc --run 'true. true.'
double(X) = X * 2.
main :- ?(write(double(1)), 3).
