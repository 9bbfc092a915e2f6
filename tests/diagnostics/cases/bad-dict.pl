%$ plnc case.pl -o out.pl
p(_{"name": 1}).
q(_{low:-1}).
