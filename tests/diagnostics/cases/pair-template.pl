%$ plnc case.pl -o out.pl
p(L) :- ?findall(X-X*X, member(X, [2]), L).
