% Under var_prefix, the variables that plnc adds start with an underscore too.
% engines: swipl
:- use_module(library(prelude)).
:- set_prolog_flag(var_prefix, true).
doubled(_list) = sum(map(fun(_x, _x * 2), _list)).
main :- ?write(doubled([1, 2])), nl.
%> 6
