%$ plnc case.pl -o out.pl
signature TOGETHER = sig end and TOGETHER = sig end.
signature APART = sig end.
signature APART = sig end.
