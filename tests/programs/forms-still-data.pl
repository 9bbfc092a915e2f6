% The new signs and names mean what they did wherever that was something.
:- op(200, fy, ~).
:- op(700, xfx, <-).
equations(Kind) :- assertz(chosen(Kind)).
:- dynamic(chosen/1).
double(X) = X * 2.
rule(a <- b).
:- notation(functional).
:- use_module(library(prelude)).
words = [sortOn(a, b), all(x, y), maximum([1]), replicate(2, a)].
main :- ~double(2) =.. Parts, write(Parts), nl, rule(A <- _), write(A), nl, write(words), nl,
    write([X || X <- [1, 2]]), nl.
%> [~,4]
%> a
%> [sortOn(a,b),all(x,y),maximum([1]),replicate(2,a)]
%> [1,2]
