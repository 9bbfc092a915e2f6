%$ plnc case.pl -o out.pl
3 = three.
F = F.
structure Log = struct pred entry:1. end.
Log/entry(1).
sign(X) = positive(X) -> 1 ; 0.
both(X) = X, X.
