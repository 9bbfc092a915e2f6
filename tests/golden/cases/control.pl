%$ plnc case.pl
:- dynamic(rate//1).
rate(standard) = 20.

larger(X, Y) = X :- X >= Y, !.
larger(_, Y) = Y.

grade(N) = { N >= 90 -> a ; N >= 70 -> b ; throw(failed(N)) }.
positive(N) = (N > 0).

report(Prices) :-
    ?findall(larger(Price, 10) * rate(standard), member(Price, Prices), Taxes),
    ( ?grade(length(Taxes)) = a -> write(Taxes) ; \+ ?rate(_) > 50 ),
    setof(Kind, ?rate(Kind) + 1 > 0, Kinds),
    write(Kinds).

digits(Sum, N) --> [Digit], { ?Next = larger(Sum, Digit) }, digits(Next, N).
digits(N, N) --> [].
