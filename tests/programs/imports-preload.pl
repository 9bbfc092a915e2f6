% A source has the operators and functions of each preloaded file.
% engines: swipl
% flags: --preload a.pl --preload b.pl
:- notation(functional).
main :- write_canonical(ann likes sq(3)), nl.
%> likes(ann,9)
%% unit a.pl
:- op(700, xfx, likes).
%% unit b.pl
fact(bob likes tea).
sq(X) = X * X.
