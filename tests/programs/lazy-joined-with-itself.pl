% engines: swipl
% The stream is a cyclic term, which ISO Prolog does not have.
:- notation(functional).
:- use_module(library(prelude)).
:- lazy([_|on]).
main :- Fibs = [0, 1|zipWith(+, Fibs, tail(Fibs))], write(nth(20, Fibs)), nl.
%> 6765
