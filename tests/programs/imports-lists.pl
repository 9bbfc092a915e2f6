% An import list takes what it names, except(...) takes the rest, and `as` renames, also through reexport/2.
% engines: swipl
:- use_module(a, except([sq/2, inc/2 as next])).
:- use_module(b, [dbl/2, dbl/2 as twice]).
:- use_module(c).
:- load_files(d, [imports([one/2])]).
:- notation(functional).
main :-
    write([sq(3), inc(1), next(1), dec(1)]), nl,
    write([dbl(2), twice(2), half(2)]), nl,
    write([square(3), late(1)]), nl,
    write([one(a), two(a)]), nl.
%> [sq(3),inc(1),2,0]
%> [4,4,half(2)]
%> [9,[1]]
%> [1,two(a)]
%% unit a.pl
:- module(a, [sq/2, inc/2, dec/2]).
sq(X) = X * X.
inc(X) = X + 1.
dec(X) = X - 1.
%% unit b.pl
:- module(b, [dbl/2, half/2]).
dbl(X) = X * 2.
half(X) = X / 2.
%% unit c.pl
:- module(c, []).
:- reexport(a, [sq/2 as square]).
:- export(late/2).
late(X) = [X].
%% unit d.pl
:- module(d, [one/2, two/2]).
one(_) = 1.
two(_) = 2.
