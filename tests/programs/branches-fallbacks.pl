% A definition in a branch that is not taken leaves the arithmetic, the prelude or the engine in charge.
% engines: swipl
:- use_module(library(prelude)).
:- if(fail).
gcd(A, _) = A.
sum(_) = mine.
:- endif.
:- if(true).
product(_) = mine.
:- endif.
structure S = struct
    :- if(fail).
    sum_list(_, 0).
    :- endif.
    go(X) :- sum_list([1, 2], X).
end.
same(X) :- ?(X) - 1 = ?(3) - 1.
:- begin_tests(unit).
:- op(700, xfx, likes).
:- end_tests(unit).
main :- S/go(X), same(Y), ?write([gcd(4, 6), sum([1, 2]), product([]), X, Y, ^^likes(a, b)]), nl.
%> [2,3,mine,3,3,likes(a,b)]
