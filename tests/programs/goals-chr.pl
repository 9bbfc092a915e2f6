% The guards and bodies of CHR rules are goals.
% engines: swipl
:- use_module(library(chr)).
:- notation(functional).
:- chr_constraint n/1, same/2.
sq(X) = X * X.
both @ n(X) # Id, same(X, _) ==> sq(X) > 100 | write(never) pragma passive(Id).
n(X) ==> write(seen(sq(X))), nl.
large @ n(X) <=> sq(X) > 5 | write(large), nl.
n(_) <=> true.
same(X, X) <=> write(sq(X)), nl.
main :- n(2), n(3), same(5, 5).
%> seen(4)
%> seen(9)
%> large
%> 25
