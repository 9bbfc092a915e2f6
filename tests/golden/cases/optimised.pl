%$ plnc -O case.pl
%$ plnc -O --target swi --keep-lines case.pl
:- use_module(library(prelude)).

% Counts down.
steps(0) = [].
% The usual case.
steps(N) = [N|steps(N - 1)] :- N > 0.

plain(fact).

total(N) = sum(map(fun(X, X * X), range(1, N))).  % fused

size(_, leaf) = 0.
size(Weight, node(Left, Right)) = Weight + size(Weight, Left) + size(Weight, Right).
