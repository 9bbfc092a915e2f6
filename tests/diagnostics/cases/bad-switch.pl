%$ plnc case.pl -o out.pl
:- equations(orderd).
