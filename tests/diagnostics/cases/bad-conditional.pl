%$ plnc case.pl -o out.pl
set(X) = {X, 1}.
size(N) = { N > 9 -> large ; medium ; small }.
