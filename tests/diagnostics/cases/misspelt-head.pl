%$ plnc case.pl -o out.pl
fcatorial(0) = 1.
factorial(N) = N * factorial(N - 1) :- N > 0.
