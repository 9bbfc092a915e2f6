% A structure may use what its file imports.
% engines: swipl
:- use_module(a).
structure S = struct
  fourth(X) = sq(sq(X)).
end.
main :- ?write(S/fourth(2)), nl.
%> 16
%% unit a.pl
:- module(a, [sq/2]).
sq(X) = X * X.
