% Grammar rules read an endless list as far as they need.
:- notation(functional).
:- use_module(library(prelude)).
:- lazy([_|on]).
small([N|Ns]) --> [N], { N < 3 }, !, small(Ns).
small([]) --> [].
second(Y) --> [_, Y].
case(phrase, X) :- phrase(small(L), from(1), _), X = nf(L).
%> phrase: [1,2]
case(direct, X) :- small(L, from(1), _), X = nf(L).
%> direct: [1,2]
case(rest, X) :- phrase(second(Y), from(1), Rest), X = [Y, head(Rest)].
%> rest: [2,3]
case(whole, X) :- phrase(second(X), range(1, 2)).
%> whole: 2
case(bound_result, X) :- from(0, [0, X|_]).
%> bound_result: 1
main :- case(Name, X), write(Name), write(': '), write(X), nl, fail.
main.
