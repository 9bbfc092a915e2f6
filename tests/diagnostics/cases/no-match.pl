%$ plnc case.pl -o out.pl
f(a) = 1.
p :- ?write(f(b)).
