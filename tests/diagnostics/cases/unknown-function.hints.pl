%$ plnc case.pl -o out.pl
sign_of(X) = (X > 0 -> plus ; other).
is_one(X) = (X = 1).
magnitudes(Xs) = map(abs, Xs).
