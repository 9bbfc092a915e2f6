%$ plnc case.pl -o out.pl
:- equations(ordered).
f(_) = 1.
f(0) = 2.
