%$ plnc --target iso case.pl -o out.pl
plus(X) :- X = + .
