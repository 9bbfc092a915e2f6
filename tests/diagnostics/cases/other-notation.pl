%$ plnc case.pl -o out.pl
limit = 1000.
double(X) = X * 2.
quad(X) = ?double(double(X)).
