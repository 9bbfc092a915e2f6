%$ plnc case.pl -o out.pl
size(small) = 1.
price(small) = 10.
size(large) = 2.
