% Private names, helpers and declarations are right in whichever branch is taken.
% engines: swipl gprolog
% not native
:- if(fail).
last(_) = skipped.
:- else.
last(_) = taken.
:- endif.
:- if(fail).
reverse(_) = skipped.
:- endif.
:- if(\+ current_prolog_flag(dialect, swi)).
string_length(A) = atom_length(A).
:- endif.
:- multifile(shared/1).
:- if(fail).
shared(X) :- ?X = maplist(fun(Y, Y + 1), [1]).
:- else.
shared(X) :- ?X = maplist(fun(Y, Y + 1), [1]).
:- endif.
:- meta_predicate(run(0)).
:- if(true).
run(Goal) :- call(Goal).
:- endif.
main :- shared(S), run(true), ?write([last([a]), reverse([1, 2]), string_length(abc), S]), nl.
%> [taken,[2,1],3,[2]]
