%$ plnc case.pl -o out.pl
p(X) :- q(f(X), r(X).
q(X) :- r(X)).
r([1, 2)).
