%$ plnc case.pl -o out.pl
:- include(shapes).
