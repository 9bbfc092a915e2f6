% What a library exports is in sight, also in structures, but takes no name from the prelude or a constructor.
% engines: swipl
% flags: -Werror
:- use_module(library(clpfd)).
:- use_module(library(lists), [last/2 as final]).
:- use_module(library(prelude)).
columns(Rows) = transpose(Rows).
structure S = struct
  fun _:_.
  go(X) :- X #> 2, X #< 4, label([X]).
  data(X) = fd_inf(X).
end.
main :- ?write([columns([[1, 2], [3, 4]]), final([a, b]), sum([1, 2]), S/data(1)]), nl, S/go(X), write(X), nl.
%> [[[1,3],[2,4]],b,3,fd_inf(1)]
%> 3
