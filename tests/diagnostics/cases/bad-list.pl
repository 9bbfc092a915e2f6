%$ plnc case.pl -o out.pl
p([A|B, C], A, B, C).
