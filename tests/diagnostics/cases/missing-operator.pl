%$ plnc case.pl -o out.pl
p(X) :- q(X) r(X).
q(X) :- write (X).
r(X) :- X in 1..9.
// a comment
s.
