%$ plnc case.pl -o out.pl
greeting(‘hello’).
previous(N) = N − 1.
