%$ plnc case.pl -o out.pl
p(X) :- q(X), .
q([1, , 2]).
