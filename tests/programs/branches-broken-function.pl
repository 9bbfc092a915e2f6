% No engine could read a function, so a fault in one is an error in any branch.
% engines: swipl
:- if(current_prolog_flag(dialect, sicstus)).
f(X) = X X.
:- endif.
%! 4: missing-operator
