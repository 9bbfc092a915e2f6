% A function that is only ever assigned or asserted draws no warning.
% flags: -Werror
:- notation(fnprolog).
case(assigned, X) :- depth := 3, X = ?depth + 1.
%> assigned: 4
case(asserted, X) :- assertf(** (double(N) = ?N * 2)), X = ?double(4).
%> asserted: 8
main :- case(Name, X), write(Name), write(': '), write(X), nl, fail.
main.
