%$ plnc case.pl -o out.pl
huge(1.0e999).
mask(0xZZ).
half(.5).
