% Each structure has its own notation, and names are found at run time too.
structure Marked = struct
    :- notation(fnprolog).
    fun wrap:1.
    :- dynamic(total//0).
    pred made:2.
    step = 1.
    store(X) :- total := ?X + step.
    late(X) :- E = step, X = ?E.
    make(Y) :- assertf(** (made(X) = wrap(?X + step))), Y = ?made(1).
end.
signature MONOID = sig pred unit:1, join:3. end.
functor Fold(M : MONOID) = struct
    :- notation(functional).
    :- use_module(library(prelude)).
    all(Xs) = foldr(M/join, M/unit, Xs).
    max(A, B) = M/join(A, B).
    own = max(2, 3).
end.
structure Sum = Fold(struct :- notation(functional). unit = 0. join(A, B) = A + B. end)
and Product = Fold(struct unit(1). join(A, B, C) :- C is A * B. end).
case(assigned, X) :- Marked/store(1), Marked/total(X).
%> assigned: 2
case(evaluated, X) :- Marked/late(X).
%> evaluated: 1
case(asserted, X) :- Marked/make(X).
%> asserted: Marked/wrap(2)
case(folded, X) :- ?X = [Sum/all([2, 3]), Product/all([2, 3])].
%> folded: [5,6]
case(own_arithmetic, X) :- Product/own(Y), ?X = [Y, max(2, 3)].
%> own_arithmetic: [6,3]
case(binding, X) :- ?X = [2 * Sum/all([1, 2]), -Sum/all([1]), 7 // Sum/all([2])].
%> binding: [6,-1,3]
main :- case(Name, X), write(Name), write(': '), write(X), nl, fail.
main.
