%$ plnc case.pl -o out.pl
signature COUNTER = sig pred zero:1. end.
structure Counter : COUNTER = struct
    fun count:1.
    structure Store = struct end.
    zero(count(0)).
    peek(count(N), N).
end.
forged(Counter/count(9)).
main :- Counter/zero(Zero), Counter/peek(Zero, _).
structure Store = Counter/Store.
