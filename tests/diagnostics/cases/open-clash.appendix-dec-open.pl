%$ plnc case.pl -o out.pl
structure Stack = struct fun nil:0. empty(nil). structure Item = struct end. end.
structure Predicate = struct empty([]). open Stack. end.
structure Function = struct fun nil:0. open Stack. end.
structure Substructure = struct structure Item = struct end. open Stack. end.
% An inner structure may shadow an outer one, so the clash with the environment is an error only at the top level.
structure Item = struct end.
open Stack.
