%$ plnc case.pl -o out.pl
double(X) = X * 2
triple(X) = X * 3.
done..
