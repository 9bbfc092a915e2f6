%$ plnc case.pl -o out.pl
range(X) = low - X.
