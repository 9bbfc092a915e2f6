%$ plnc case.pl -o out.pl
:- notation(functional).
unique(Xs) = sort(Xs).
