%$ plnc case.pl -o out.pl
:- if(fail).
:- notation(functional).
:- endif.
