% Run-time support for lazy data.
%
% The support is ISO Prolog, and each predicate is copied into an output only if it is needed, with the comment
% before it. Outputs that are loaded together each bring their own copy, so every clause cuts once it has matched.
% What a name means here can never change: outputs of different releases share these predicates.

% A suspension is '$lazy'(Done, Value, Closure). Done is `true` once it has run, or `again` if it is not shared.
'plnc.force'(Term, Value) :-
    !,
    (   nonvar(Term),
        Term = '$lazy'(Done, Result, Closure)
    ->  (   var(Done)
        ->  Done = true,
            Value = Result,
            call(Closure, Result)
        ;   Done == true
        ->  Value = Result
        ;   call(Closure, Value)
        )
    ;   Value = Term
    ).

% The value of a suspension that has run, so that its closure can be collected. Forces nothing.
'plnc.shortcut'(Term, Shorter) :-
    !,
    (   nonvar(Term),
        Term = '$lazy'(Done, Value, _),
        Done == true
    ->  Shorter = Value
    ;   Shorter = Term
    ).

nf(Term, Normal) :-
    !,
    'plnc.nf'(Term, Finished),
    Normal = Finished.

% Forces everything, in constant stack along the last argument.
'plnc.nf'(Held, Normal) :-
    !,
    'plnc.force'(Held, Term),
    (   nonvar(Term),
        Term = [Item|Items]
    ->  Normal = [Item1|Items1],
        'plnc.nf'(Item, Item1),
        'plnc.nf'(Items, Items1)
    ;   compound(Term),
        arg(1, Term, _)
    ->  functor(Term, Name, Arity),
        functor(Normal, Name, Arity),
        'plnc.nf_from'(1, Arity, Term, Normal)
    ;   Normal = Term
    ).

'plnc.nf_from'(At, Arity, Term, Normal) :-
    !,
    arg(At, Term, Part),
    arg(At, Normal, Part1),
    (   At == Arity
    ->  'plnc.nf'(Part, Part1)
    ;   'plnc.nf'(Part, Part1),
        Next is At + 1,
        'plnc.nf_from'(Next, Arity, Term, Normal)
    ).

% Unification that forces as far as it needs to.
'plnc.unify'(Left, Right) :-
    !,
    'plnc.unify'(Left, Right, []).

% New lists the variables that stand only at a lazy position, or is `all`.
'plnc.unify'(Left, Right, New) :-
    !,
    (   ( var(Left) ; var(Right) )
    ->  Left = Right
    ;   Left = '$lazy'(Done, _, _)
    ->  (   var(Done),
            Right = '$lazy'(Other, _, _),
            Other == Done
        ->  true
        ;   'plnc.force'(Left, Value),
            'plnc.unify_parts'(Value, Right, New)
        )
    ;   Right = '$lazy'(_, _, _)
    ->  'plnc.force'(Right, Value),
        'plnc.unify'(Left, Value, New)
    ;   compound(Left),
        arg(1, Left, _)
    ->  functor(Left, Name, Arity),
        functor(Right, Name, Arity),
        'plnc.unify_from'(1, Arity, Left, Right, New)
    ;   Left = Right
    ).

'plnc.unify_from'(At, Arity, Left, Right, New) :-
    !,
    arg(At, Left, LeftPart),
    arg(At, Right, RightPart),
    (   At == Arity
    ->  'plnc.unify_parts'(LeftPart, RightPart, New)
    ;   'plnc.unify_parts'(LeftPart, RightPart, New),
        Next is At + 1,
        'plnc.unify_from'(Next, Arity, Left, Right, New)
    ).

% Any other variable may also stand where no suspension must be, as the tail of a difference list does.
'plnc.unify_parts'(Left, Right, New) :-
    !,
    (   'plnc.needs_value'(Left, Right, New)
    ->  'plnc.force'(Right, Value),
        'plnc.unify'(Left, Value, New)
    ;   'plnc.needs_value'(Right, Left, New)
    ->  'plnc.force'(Left, Value),
        'plnc.unify'(Value, Right, New)
    ;   'plnc.unify'(Left, Right, New)
    ).

'plnc.needs_value'(Variable, Other, New) :-
    !,
    var(Variable),
    nonvar(Other),
    Other = '$lazy'(_, _, _),
    (   New = [First|Rest]
    ->  First \== Variable,
        'plnc.needs_value'(Variable, Other, Rest)
    ;   New == []
    ).

'plnc.differ'(Left, Right) :-
    !,
    \+ 'plnc.unify'(Left, Right, all).

% A grammar rule's terminals, in a list whose tail may be lazy.
'plnc.terminals'(Terminals, Before, After) :-
    !,
    (   Terminals == []
    ->  'plnc.unify'(Before, After)
    ;   Terminals = [Terminal|Others]
    ->  Before = [HeldItem|HeldRest],
        'plnc.force'(HeldItem, Item),
        'plnc.unify'(Terminal, Item),
        'plnc.force'(HeldRest, Rest),
        'plnc.terminals'(Others, Rest, After)
    ;   atom_codes(Terminals, Codes),
        'plnc.terminals'(Codes, Before, After)
    ).

% The variables that forcing would bind, for bagof/3 and setof/3 to ignore.
'plnc.suspensions'(Terms, Variables) :-
    !,
    'plnc.unforced'(Terms, [], Variables).

'plnc.unforced'([], Variables, Variables) :-
    !.
'plnc.unforced'([Term|Terms], Found, Variables) :-
    !,
    (   nonvar(Term),
        Term = '$lazy'(Done, Value, Closure)
    ->  (   Done == true
        ->  'plnc.unforced'([Value|Terms], Found, Variables)
        ;   'plnc.unforced'([Closure|Terms], [Done, Value|Found], Variables)
        )
    ;   compound(Term),
        arg(1, Term, _)
    ->  Term =.. [_|Parts],
        'plnc.append'(Parts, Terms, More),
        'plnc.unforced'(More, Found, Variables)
    ;   'plnc.unforced'(Terms, Found, Variables)
    ).
