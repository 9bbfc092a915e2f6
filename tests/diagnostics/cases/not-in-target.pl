%$ plnc --target iso case.pl -o out.pl
:- dynamic seen/1.
million(1_000_000).
escape('\e').
