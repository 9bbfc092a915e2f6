%$ plnc case.pl -o out.pl
:- op(1300, xfx, likes).
:- op(700, xfz, likes).
:- op(700, xfx, ',').
