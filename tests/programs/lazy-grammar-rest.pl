% The rest of a lazy input is compared by value.
:- use_module(library(prelude)).
:- lazy([_|on]).
:- notation(functional).
token(T) --> [T].
case(phrase, X) :- phrase(token(X), range(1, 3), [2, 3]).
%> phrase: 1
case(direct, X) :- token(X, range(1, 2), [2]).
%> direct: 1
main :- case(Name, X), write(Name), write(': '), write(X), nl, fail.
main.
