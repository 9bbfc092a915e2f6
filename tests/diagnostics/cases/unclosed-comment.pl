%$ plnc case.pl -o out.pl
p.
/* the rest is not ready
q.
