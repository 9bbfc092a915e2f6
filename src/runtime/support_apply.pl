% Run-time support for function values. support_lazy.pl says what all the support must keep to.

% apply(F, X1, ..., Xn)
'plnc.apply'(Function, Added, Result) :-
    !,
    'plnc.extend'(Function, Added, Term, Meaning),
    'plnc.compute'(Meaning, Term, Result).

% As apply, but what is neither function nor predicate takes its arguments one by one.
'plnc.supply'(Function, Added, Result) :-
    !,
    'plnc.extend'(Function, Added, Term, Meaning),
    (   Meaning == unknown,
        \+ 'plnc.built_in'(Term)
    ->  (   Added = [First, Second|Rest]
        ->  'plnc.at'(Function, First, Partial),
            'plnc.supply'(Partial, [Second|Rest], Result)
        ;   'plnc.compute'(constructor, Term, Result)
        )
    ;   'plnc.compute'(Meaning, Term, Result)
    ).

% F @ X
'plnc.at'(Function, Argument, Result) :-
    !,
    'plnc.extend'(Function, [Argument], Term, Meaning),
    (   (   Meaning == unknown
        ;   Meaning == arithmetic,
            Term = term(_, Sign, [_]),
            ( Sign == (+) ; Sign == (-) )
        )
    ->  'plnc.compute'(constructor, Term, Result)
    ;   'plnc.compute'(Meaning, Term, Result)
    ).

% Something that call/N can give Count arguments and a result, decided once for a whole list.
'plnc.closure'(Function, Count, Closure) :-
    !,
    (   callable(Function),
        functor(Blank, blank, Count),
        Blank =.. [_|Added],
        'plnc.extend'(Function, Added, term(_, Name, _), function(Called)),
        Called == Name,
        \+ 'plnc.walks'(Name, _)
    ->  Closure = Function
    ;   Closure = 'plnc.curried'(Function)
    ).

'plnc.curried'(Function, X, Result) :-
    !,
    'plnc.supply'(Function, [X], Result).

'plnc.curried'(Function, X, Y, Result) :-
    !,
    'plnc.supply'(Function, [X, Y], Result).

% Gives term(Module, Name, Arguments), where Module is [] or [M], and what that term means.
'plnc.extend'(Function, Added, term(Module, Name, Arguments), Meaning) :-
    !,
    'plnc.unqualify'(Function, [], Module, Plain),
    (   callable(Plain)
    ->  Plain =.. [Name|Given],
        'plnc.append'(Given, Added, Arguments),
        'plnc.count'(Arguments, 0, Arity),
        'plnc.meaning'(Module, Name, Arity, Found),
        Meaning = Found
    ;   Culprit =.. [apply, Function|Added],
        throw(funcname_error(Culprit))
    ).

'plnc.unqualify'(Term, Outer, Module, Plain) :-
    !,
    (   nonvar(Term),
        Term = Inner:Rest
    ->  'plnc.unqualify'(Rest, [Inner], Module, Plain)
    ;   Module = Outer,
        Plain = Term
    ).

'plnc.qualify'([], Term, Term) :-
    !.
'plnc.qualify'([Module], Term, Module:Term) :-
    !.

'plnc.meaning'(Module, Name, Arity, Meaning) :-
    !,
    (   'plnc.is_constructor'(Name, Arity)
    ->  Meaning = constructor
    ;   'plnc.function'(Name, Arity, Called)
    ->  Meaning = function(Called)
    ;   'plnc.operation'(Name, Arity, Kind),
        Kind \== target
    ->  Meaning = Kind
    ;   WithResult is Arity + 1,
        'plnc.is_defined'(Module, Name, WithResult)
    ->  Meaning = function(Name)
    ;   'plnc.operation'(Name, Arity, target)
    ->  Meaning = arithmetic
    ;   Meaning = unknown
    ).

% constructor/2 is called through a term, so that no engine takes it for a predicate that should exist.
'plnc.is_constructor'(Name, Arity) :-
    !,
    (   Arity == 2,
        ( Name == '.' ; Name == (',') ; functor([_|_], Name, 2) )
    ->  true
    ;   'plnc.constructor'(Name, Arity)
    ->  true
    ;   current_predicate(constructor/2),
        Rule =.. [constructor, Name, Arity],
        call(Rule)
    ->  true
    ).

% Whether the program has the predicate. Trealla calls every static predicate built in, this one too.
'plnc.is_defined'(Module, Name, Arity) :-
    !,
    atom(Name),
    'plnc.qualify'(Module, Name/Arity, Indicator),
    current_predicate(Indicator),
    functor(Head, Name, Arity),
    (   predicate_property(Head, built_in)
    ->  predicate_property('plnc.is_defined'(_, _, _), built_in)
    ;   'plnc.qualify'(Module, Head, Qualified),
        \+ catch('plnc.is_from_library'(Qualified), error(_, _), fail)
    ).

% SWI-Prolog imports these at their first call. Other engines have no module_property/2 to link with.
'plnc.is_from_library'(Head) :-
    !,
    Imported =.. [imported_from, Module],
    predicate_property(Head, Imported),
    Class =.. [module_property, Module, class(library)],
    call(Class).

% Lets call/N find a function of the prelude by its own name, unless that means something else.
'plnc.offer'(Name, Arity, Private) :-
    !,
    functor(Head, Name, Arity),
    Head =.. [_|Arguments],
    Goal =.. [Private|Arguments],
    (   (   current_predicate(Name/Arity)
        ;   Arguments = [_|Others],
            'plnc.built_in'(term([], Name, Others))
        )
    ->  true
    ;   assertz((Head :- Goal))
    ).

'plnc.built_in'(term(_, Name, Arguments)) :-
    !,
    atom(Name),
    Head =.. [Name, _|Arguments],
    functor(Head, _, Arity),
    functor(General, Name, Arity),
    (   predicate_property(General, built_in)
    ->  true
    ;   catch(predicate_property(General, defined), error(_, _), fail)
    ).

'plnc.compute'(constructor, term(Module, Name, Arguments), Result) :-
    !,
    (   Name == '.',
        Arguments = [Item, Items]
    ->  Result = [Item|Items]
    ;   Term =.. [Name|Arguments],
        (   'plnc.count'(Arguments, 0, Arity),
            'plnc.is_constructor'(Name, Arity)
        ->  Result = Term
        ;   'plnc.qualify'(Module, Term, Result)
        )
    ).
'plnc.compute'(arithmetic, term(_, Name, Arguments), Result) :-
    !,
    Term =.. [Name|Arguments],
    Result is Term.
'plnc.compute'(comparison, term(_, Name, Arguments), Result) :-
    !,
    (   'plnc.finisher'(Finisher)
    ->  call(Finisher, Arguments, Sides)
    ;   Sides = Arguments
    ),
    Test =.. [Name|Sides],
    (   call(Test)
    ->  Result = true
    ;   Result = false
    ).
'plnc.compute'(Meaning, term(Module, Name, Arguments), Result) :-
    !,
    (   Meaning = function(Called)
    ->  true
    ;   Called = Name
    ),
    (   'plnc.walks'(Called, Arity),
        'plnc.count'(Arguments, 1, Arity),
        'plnc.finisher'(Finisher)
    ->  call(Finisher, Arguments, Given)
    ;   Given = Arguments
    ),
    'plnc.append'(Given, [Result], All),
    Plain =.. [Called|All],
    'plnc.qualify'(Module, Plain, Goal),
    call(Goal).

'plnc.append'([], Items, Items) :-
    !.
'plnc.append'([Item|Items], Rest, [Item|All]) :-
    !,
    'plnc.append'(Items, Rest, All).

'plnc.count'([], Count, Count) :-
    !.
'plnc.count'([_|Items], Before, Count) :-
    !,
    Next is Before + 1,
    'plnc.count'(Items, Next, Count).

% As 'plnc.closure' for a test, which may also be a predicate that has no argument for a result.
'plnc.test'(Test, Closure) :-
    !,
    (   callable(Test),
        'plnc.extend'(Test, [_], Term, Meaning),
        ( Meaning == unknown ; Meaning == arithmetic ),
        Term = term(Module, Name, [_|Others]),
        'plnc.count'(Others, 1, Arity),
        (   'plnc.is_defined'(Module, Name, Arity)
        ;   'plnc.built_in'(term(Module, Name, Others)),
            \+ 'plnc.built_in'(Term)
        )
    ->  Closure = 'plnc.holds'(Test)
    ;   'plnc.closure'(Test, 1, Closure)
    ).

'plnc.holds'(Test, Item, Holds) :-
    !,
    (   call(Test, Item)
    ->  Holds = true
    ;   Holds = false
    ).

% Makes each variable of a copy the one that it was copied from.
'plnc.reunite'(Copy, Original) :-
    !,
    (   var(Copy)
    ->  Copy = Original
    ;   compound(Copy),
        compound(Original),
        arg(1, Copy, _),
        Copy =.. [Name|Copies],
        Original =.. [Name|Originals]
    ->  'plnc.reunite_all'(Copies, Originals)
    ;   true
    ).

'plnc.reunite_all'(Copies, Originals) :-
    !,
    (   Copies = [Copy],
        Originals = [Original]
    ->  'plnc.reunite'(Copy, Original)
    ;   Copies = [Copy|OtherCopies],
        Originals = [Original|OtherOriginals]
    ->  'plnc.reunite'(Copy, Original),
        'plnc.reunite_all'(OtherCopies, OtherOriginals)
    ;   true
    ).
