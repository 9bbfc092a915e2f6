% A type check that looks only at the top of a term leaves an endless list alone.
% engines: swipl
:- lazy([_|on]).
from(N) = [N|from(N + 1)].
main :- ?must_be(nonvar, from(1)), ?is_of_type(compound, from(1)), write(ok), nl.
%> ok
