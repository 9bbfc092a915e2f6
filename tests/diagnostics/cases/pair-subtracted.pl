%$ plnc case.pl -o out.pl
f(K, V) = keysort([K - V]).
