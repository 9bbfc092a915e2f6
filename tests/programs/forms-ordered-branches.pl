% Ordered equations end in their error whichever branch is taken.
% engines: swipl gprolog
:- equations(ordered).
:- if(fail).
pick(1) = skipped.
:- else.
pick(1) = taken.
:- endif.
main :- ?write(pick(1)), nl, catch(pick(2, _), error(existence_error(matching_equation, Call), _), (write(Call), nl)).
%> taken
%> pick(2)
