% library(plnc/containers). Its functors are expanded where they are applied, with these comments.

:- notation(pln).

signature ORDER = sig
    pred before:2.
end.

signature MAP = sig
    pred empty:1, size:2, fromList:2, toList:2, put:4, get:3, has:2, delete:3, keys:2, values:2.
end.

signature SET = sig
    pred empty:1, size:2, fromList:2, toList:2, insert:3, has:2, delete:3, union:3, intersection:3, difference:3.
end.

signature HEAP = sig
    pred empty:1, size:2, fromList:2, toList:2, insert:3, pop:3, merge:3.
end.

% No output defines this predicate: the compiler puts @</2 in its place.
structure Standard = struct
    before(X, Y) :- X @< Y.
end.

functor Map(Order : ORDER) : MAP = struct
    % A tree that is balanced by weight: neither side of a node weighs more than three times the other.
    fun tip:0, node:5.

    empty() = tip.

    size(tip) = 0.
    size(node(Size, _, _, _, _)) = Size.

    fromList(Pairs) = with_all(Pairs, tip).

    with_all([], Map) = Map.
    with_all([(Key, Value)|Pairs], Map) = with_all(Pairs, with(Map, Key, Value)).

    toList(Map) = pairs_onto(Map, []).

    pairs_onto(tip, Rest) = Rest.
    pairs_onto(node(_, Key, Value, Left, Right), Rest) = pairs_onto(Left, [(Key, Value)|pairs_onto(Right, Rest)]).

    keys(Map) = [Key || (Key, _) <- toList(Map)].

    values(Map) = [Value || (_, Value) <- toList(Map)].

    has(Key, Map) :- found(Map, Key, _).

    get(Key, Map) = found(Map, Key).

    found(node(_, Here, Value, Left, Right), Key) =
        { Order/before(Key, Here) -> found(Left, Key) ; Order/before(Here, Key) -> found(Right, Key) ; Value }.

    put(Key, Value, Map) = with(Map, Key, Value).

    with(tip, Key, Value) = node(1, Key, Value, tip, tip).
    with(node(Size, Here, Old, Left, Right), Key, Value) =
        {   Order/before(Key, Here) -> balanced(Here, Old, with(Left, Key, Value), Right)
        ;   Order/before(Here, Key) -> balanced(Here, Old, Left, with(Right, Key, Value))
        ;   node(Size, Key, Value, Left, Right)
        }.

    delete(Key, Map) = without(Map, Key).

    without(tip, _) = tip.
    without(node(_, Here, Value, Left, Right), Key) =
        {   Order/before(Key, Here) -> balanced(Here, Value, without(Left, Key), Right)
        ;   Order/before(Here, Key) -> balanced(Here, Value, Left, without(Right, Key))
        ;   take_first(Right, Next, NextValue, Others) -> balanced(Next, NextValue, Left, Others)
        ;   Left
        }.

    take_first(node(_, Here, HereValue, Left, Right), Key, Value, Others) :-
        (   take_first(Left, Key, Value, Smaller)
        ->  balanced(Here, HereValue, Smaller, Right, Others)
        ;   Key = Here, Value = HereValue, Others = Right
        ).

    % The two sides were in balance before one of them gained or lost a key.
    balanced(Key, Value, Left, Right) =
        {   RightSize > 3 * LeftSize + 2 -> turned_left(Right, Key, Value, Left)
        ;   LeftSize > 3 * RightSize + 2 -> turned_right(Left, Key, Value, Right)
        ;   node(LeftSize + RightSize + 1, Key, Value, Left, Right)
        } :-
        size(Left, LeftSize),
        size(Right, RightSize).

    turned_left(node(_, Top, TopValue, Inner, Outer), Key, Value, Left) =
        {   ?size(Inner) > 2 * size(Outer), Inner = node(_, Mid, MidValue, Before, After)
        ->  joined(Mid, MidValue, joined(Key, Value, Left, Before), joined(Top, TopValue, After, Outer))
        ;   joined(Top, TopValue, joined(Key, Value, Left, Inner), Outer)
        }.

    turned_right(node(_, Top, TopValue, Outer, Inner), Key, Value, Right) =
        {   ?size(Inner) > 2 * size(Outer), Inner = node(_, Mid, MidValue, Before, After)
        ->  joined(Mid, MidValue, joined(Top, TopValue, Outer, Before), joined(Key, Value, After, Right))
        ;   joined(Top, TopValue, Outer, joined(Key, Value, Inner, Right))
        }.

    joined(Key, Value, Left, Right) = node(size(Left) + size(Right) + 1, Key, Value, Left, Right).
end.

functor Set(Order : ORDER) : SET = struct
    structure Tree = Map(Order).

    empty() = Tree/empty().

    size(Set) = Tree/size(Set).

    fromList(Xs) = with_all(Xs, empty()).

    with_all([], Set) = Set.
    with_all([X|Xs], Set) = with_all(Xs, insert(X, Set)).

    toList(Set) = Tree/keys(Set).

    insert(X, Set) = Tree/put(X, true, Set).

    has(X, Set) :- Tree/has(X, Set).

    delete(X, Set) = Tree/delete(X, Set).

    union(A, B) = { ?size(A) < size(B) -> with_all(toList(A), B) ; with_all(toList(B), A) }.

    intersection(A, B) = fromList([X || X <- toList(A), has(X, B)]).

    difference(A, B) = fromList([X || X <- toList(A), \+ has(X, B)]).
end.

functor Heap(Order : ORDER) : HEAP = struct
    % A leftist heap, biased by size: no right side is larger than its left, and merging goes down the right.
    fun tip:0, node:4.

    empty() = tip.

    size(tip) = 0.
    size(node(Size, _, _, _)) = Size.

    fromList(Xs) = with_all(Xs, tip).

    with_all([], Heap) = Heap.
    with_all([X|Xs], Heap) = with_all(Xs, insert(X, Heap)).

    toList(Heap) = { pop(Heap, First, Rest) -> [First|toList(Rest)] ; [] }.

    insert(X, Heap) = merge(Heap, node(1, X, tip, tip)).

    pop(node(_, First, Left, Right), First, Rest) :- merge(Left, Right, Rest).

    merge(A, B) =
        {   A = node(_, X, Left, Right)
        ->  {   B = node(_, Y, OtherLeft, OtherRight), Order/before(Y, X)
            ->  joined(Y, OtherLeft, merge(A, OtherRight))
            ;   B = tip -> A
            ;   joined(X, Left, merge(Right, B))
            }
        ;   B
        }.

    joined(First, A, B) = { SizeA < SizeB -> node(Size, First, B, A) ; node(Size, First, A, B) } :-
        size(A, SizeA),
        size(B, SizeB),
        Size is SizeA + SizeB + 1.
end.
