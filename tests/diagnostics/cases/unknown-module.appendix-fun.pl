%$ plnc case.pl -o out.pl
structure Tree = struct fun leaf:0. end.
structure User = struct fun tip:0 = Tere/leaf. end.
