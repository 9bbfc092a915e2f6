% engines: swipl
% flags: --target swi
:- lazy([_|on]).
:- lazy_function(counting//1).
counting(N) = [N|counting(N + 1)].
main :- ?[1, 2, Third|_] = counting(1), write(Third), nl.
%> 3
