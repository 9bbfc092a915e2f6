%$ plnc case.pl -o out.pl
:- notation(functional).
f(T) = [~ =..(T)].
