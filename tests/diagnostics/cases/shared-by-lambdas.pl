%$ plnc case.pl -o out.pl
f(_) = [fun(X, proj(L, atom_length(X, L))), fun(X, proj(L, length(X, L)))].
