%$ plnc case.pl -o out.pl
:- notation(functionl).
:- notation(haskell).
