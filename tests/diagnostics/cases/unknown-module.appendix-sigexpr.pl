%$ plnc case.pl -o out.pl
signature ORDER = sig pred before:2. end.
structure Less : ODRER = struct before(X, Y) :- X < Y. end.
