% A lazy_function has one wrapper that counts, however many of its branches are taken.
% engines: swipl
% flags: --target swi
:- lazy_function(one//1).
:- lazy_function(both//1).
:- if(fail).
one(_) = skipped.
:- else.
one(_) = taken.
:- endif.
:- if(true).
both(1) = a.
:- endif.
both(2) = b.
main :- one(x, taken), findall(X, both(X, a), Xs), findall(L, parts:last([], L), Ls), write(Xs-Ls), nl.
%> [1]-[first,second]
%% unit parts.pl
:- module(parts, []).
:- if(true).
last(_) = first.
:- endif.
last(_) = second.
