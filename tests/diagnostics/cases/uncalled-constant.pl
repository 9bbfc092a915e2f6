%$ plnc case.pl -o out.pl
limit() = 3.
p :- ?write(limit).
