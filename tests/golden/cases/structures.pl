%$ plnc case.pl
signature ORDER = sig pred before:2. end.

functor Least(Order : ORDER) = struct
    % The first, if they are equal.
    of(X, Y) = { Order/before(Y, X) -> Y ; X }.
end.

structure Goods = struct fun tea:0, priced:2. end.

structure Shop = struct
    open Goods.
    pred sold:1.

    offer(priced(tea, 3)).
    structure Cheapest = Least(struct before(Goods/priced(_, A), Goods/priced(_, B)) :- A < B. end).
    offer(priced(tea, 2)).
end.

best(Offer) :- Shop/offer(A), Shop/offer(B), ?Offer = Shop/Cheapest/of(A, B).
