lambda(_) = fun(X, X).key.
kept(_) = ^(atom).key.
projected(_) = proj(1, true).key.
