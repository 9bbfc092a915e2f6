%$ plnc case.pl -o out.pl
double(X) = X * 2.
p(X) :- X is double(3).
q(X) :- X = double(3).
