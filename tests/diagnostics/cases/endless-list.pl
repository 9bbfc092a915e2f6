%$ plnc case.pl -o out.pl
:- use_module(library(prelude)).
main :- ?write(take(3, from(1))).
