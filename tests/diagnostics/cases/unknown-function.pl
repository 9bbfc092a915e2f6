%$ plnc case.pl -o out.pl
%$ plnc case.pl -o out.pl -Werror
%$ plnc case.pl -o out.pl -Wno-unknown-function
%$ plnc case.pl -o out.pl --diagnostics json
double(X) = X * 2.
main :- ?write(duoble(2)).
wrap(X) = pair(X, X).
