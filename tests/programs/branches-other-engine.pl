% A clause for another engine is copied, and so is a declaration for gplc.
% engines: swipl
:- if(current_prolog_flag(dialect, sicstus)).
p(L) :- ( foreach(X, L) do write(X) ).
:- foreign(halve(?integer, +integer)).
:- endif.
main :- write(ok), nl.
%? 4: unread-clause
%> ok
%+ (?integer
