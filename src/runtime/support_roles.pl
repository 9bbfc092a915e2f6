% Run-time support that translates the arguments which are no plain values, as resolve/roles.cpp and
% resolve/shapes.cpp do. support_lazy.pl says what all the support must keep to.

% Wraps each such argument of a built-in or library predicate in 'plnc.as'(Use, Argument).
'plnc.cast'(Name, Arguments, Cast) :-
    !,
    'plnc.count'(Arguments, 0, Arity),
    (   'plnc.roles'(Name, Arguments, Uses),
        \+ 'plnc.is_defined'([], Name, Arity)
    ->  'plnc.wrap'(Arguments, Uses, Cast)
    ;   Cast = Arguments
    ).

% A use for each argument, or one for all.
'plnc.wrap'(Arguments, Uses, Cast) :-
    !,
    (   Arguments = [Argument|Others]
    ->  (   Uses = [Use|Rest]
        ->  true
        ;   Use = Uses,
            Rest = Uses
        ),
        (   Use == any
        ->  Cast = [Argument|More]
        ;   Cast = ['plnc.as'(Use, Argument)|More]
        ),
        'plnc.wrap'(Others, Rest, More)
    ;   Cast = []
    ).

'plnc.roles'(Name, Arguments, Uses) :-
    !,
    'plnc.count'(Arguments, 0, Arity),
    (   (   sub_atom(Name, 0, 1, _, '#')
        ;   'plnc.among'(Name/Arity, [entailed/1, fd_at_least_one/1, fd_at_most_one/1, fd_only_one/1, maximize/1,
                                      minimize/1, sat/1, '{}'/1])
        )
    ->  Uses = constraint
    ;   ( Name == aggregate ; Name == aggregate_all ),
        Arguments = [Model, _, _|_]
    ->  'plnc.split_last'(Arguments, [], _, Result),
        (   compound(Model),
            compound(Result),
            functor(Model, Shape, Count),
            functor(Result, Shape, Count)
        ->  Last = result
        ;   Last = any
        ),
        (   Arity == 3
        ->  Uses = [aggregate, any, Last]
        ;   Uses = [aggregate, any, any, Last]
        )
    ;   Name/Arity == maplist/2,
        Arguments = [Caller, _],
        'plnc.among'(Caller, [call, once, ignore])
    ->  Uses = [any, goals]
    ;   'plnc.among'(Name/Arity, [inf/2, labeling/2, sat_count/2, sup/2, taut/2, fd_cardinality/2])
    ->  Uses = [constraint, any]
    ;   'plnc.among'(Name/Arity, [bb_inf/3, bb_inf/4, bb_inf/5, fd_cardinality/3, fd_labeling/2])
    ->  Uses = [any, constraint|any]
    ;   'plnc.among'(Name/Arity, [catch/3, catch_with_backtrace/3, call_cleanup/3])
    ->  Uses = [any, pattern, any]
    ;   'plnc.among'(Name/Arity, [concurrent/3, first_solution/3])
    ->  Uses = [any, goals, any]
    ;   'plnc.among'(Name/Arity, [global_cardinality/2, global_cardinality/3])
    ->  Uses = [any, pairs, pattern]
    ;   'plnc.among'(Name/Arity, ['in'/2, 'ins'/2])
    ->  Uses = [any, domain]
    ;   'plnc.among'(Name/Arity, [format/3, with_output_to/2]),
        Arguments = [Sink|_],
        compound(Sink),
        functor(Sink, Kind, _),
        'plnc.among'(Kind, [atom, chars, codes, string]),
        \+ 'plnc.evaluates'(Kind, 1)
    ->  Uses = [pattern|any]
    ;   Name/Arity == sum/3
    ->  Uses = [any|constraint]
    ;   Name/Arity == scalar_product/4
    ->  Uses = [any, any|constraint]
    ;   Name/Arity == setup_call_catcher_cleanup/4
    ->  Uses = [any, any, pattern, any]
    ).

'plnc.among'(Term, [Item|Items]) :-
    !,
    (   Term == Item
    ->  true
    ;   'plnc.among'(Term, Items)
    ).

% As 'plnc.form', for a term that has that use. It may also give kept(Name, Arguments, Reading), in which no
% position is lazy, and code(Kind, Term).
'plnc.form_as'(Use, Term, Reading, Form) :-
    !,
    (   callable(Term),
        Term \== [],
        'plnc.shape'(Use, Term, Reading, Found)
    ->  Form = Found
    ;   'plnc.form'(Term, Reading, Plain),
        (   Use == constraint,
            Plain = computed(How),
            ( How = arithmetic(Name, Arguments, Notation) ; How = comparison(Name, Arguments, Notation) )
        ->  'plnc.wrap'(Arguments, constraint, Parts),
            Form = kept(Name, Parts, Notation-value)
        ;   Form = Plain
        )
    ).

% Fails if the use makes no difference to the term.
'plnc.shape'(Use, Term, Reading, Form) :-
    !,
    Term =.. [Name|Arguments],
    (   'plnc.among'(Use, [exposed, goal, grammar])
    ->  Form = code(Use, Term)
    ;   Use == quoted
    ->  Form = same(Term)
    ;   Reading = Notation-value,
        (   Notation == pln
        ->  'plnc.among'(Name, [(^), (^^)])
        ;   'plnc.among'(Name, [(*), (**), (?)])
        ),
        Arguments = [_]
    ->  fail
    ;   'plnc.inner_uses'(Use, Term, Reading, Uses)
    ->  'plnc.wrap'(Arguments, Uses, Parts),
        Form = kept(Name, Parts, Reading)
    ;   Use = closure(Added),
        Reading = _-value,
        'plnc.closure_form'(Term, Added, Reading, Form)
    ).

% Succeeds if the term's functor is data, and gives the uses of its arguments.
'plnc.inner_uses'(Use, Term, Notation-Mode, Uses) :-
    !,
    functor(Term, Name, Arity),
    (   Use == goals
    ->  Term = [_|_],
        Uses = [goal, goals]
    ;   Use = closure(_),
        Term = \(Inner)
    ->  nonvar(Inner),
        Inner = _^_,
        Uses = hat
    ;   Use == both
    ->  Uses = any
    ;   Use == hat
    ->  Term = _^Rest,
        (   nonvar(Rest),
            Rest = _^_
        ->  Uses = [quoted, hat]
        ;   Uses = [quoted, goal]
        )
    ;   Use = closure(_)
    ->  'plnc.is_yall'(Term),
        Uses = [quoted, goal]
    ;   Use == clause,
        Term = (_ :- _)
    ->  Uses = [head, goal]
    ;   ( Use == clause ; Use == head ),
        Term = _:_
    ->  Uses = [quoted, Use]
    ;   (   Use == head
        ;   Use == clause,
            'plnc.is_defined'([], Name, Arity)
        ),
        \+ 'plnc.evaluates'(Name, Arity)
    ->  Uses = any
    ;   Use == aggregate
    ->  Name \== (?),
        (   'plnc.among'(Name, [bag, max, min, set, sum])
        ->  Uses = any
        ;   Uses = aggregate
        )
    ;   Mode \== value
    ->  fail
    ;   Use == pattern
    ->  Uses = pattern
    ;   Use == result
    ->  (   'plnc.among'(Name/Arity, [max/2, min/2])
        ->  Uses = any
        ;   Uses = witness
        )
    ;   Use == witness
    ->  'plnc.among'(Name/Arity, [max/2, min/2]),
        Uses = any
    ;   Use == pairs
    ->  (   Term = [_|_]
        ->  Uses = pairs
        ;   'plnc.among'(Name/Arity, [(-)/2, (=)/2, (:)/2]),
            Uses = [pairs, any]
        )
    ;   'plnc.function'(Name, Arity, _)
    ->  fail
    ;   Use == domain
    ->  'plnc.among'(Name/Arity, ['..'/2, (\/)/2, inf/0, sup/0]),
        (   Term = '..'(Low, High)
        ->  ( atom(Low) -> First = domain ; First = any ),
            ( atom(High) -> Uses = [First, domain] ; Uses = [First, any] )
        ;   Uses = domain
        )
    ;   Use == constraint,
        \+ 'plnc.evaluates'(Name, Arity),
        (   'plnc.among'(Name/Arity, ['in'/2, 'ins'/2])
        ->  Uses = [any, domain]
        ;   (   Term = [_|_]
            ;   Name/Arity/Notation == (?)/1/pln
            ;   atom(Name),
                sub_atom(Name, 0, 1, _, '#')
            ;   'plnc.among'(Name/Arity, ['~'/1, backtracks/1, max/1, min/1, reorder/1, value_method/1,
                                          variable_method/1, (',')/2, (;)/2, (=)/2, card/2, dist/2, 'in_set'/2, pow/2])
            )
        ->  Uses = constraint
        )
    ).

'plnc.is_yall'(Parameters>>_) :-
    !,
    nonvar(Parameters),
    (   Parameters = _/List
    ->  true
    ;   List = Parameters
    ),
    nonvar(List),
    ( List == [] ; List = [_|_] ),
    !.

% What stands where a closure is expected is one, unless it is the call of a function.
'plnc.closure_form'(Term, Added, Reading, Form) :-
    !,
    Term =.. [Name|Arguments],
    'plnc.count'(Arguments, 0, Count),
    'plnc.form'(Term, Reading, Plain),
    Arity is Count + Added,
    Given is Arity - 1,
    Next is Count + 1,
    (   Plain = computed(arithmetic(_, _, _))
    ->  Added > 0
    ;   Plain = computed(call([], _, _, _))
    ->  \+ 'plnc.evaluates'(Name, Count),
        (   'plnc.is_defined'([], Name, Next)
        ->  Added == 1
        ;   \+ 'plnc.built_in'(term([], Name, Arguments))
        ->  true
        ;   functor(Whole, Name, Arity),
            Whole =.. [_, _|Others],
            ( 'plnc.is_defined'([], Name, Arity) ; 'plnc.built_in'(term([], Name, Others)) )
        ->  true
        )
    ;   Plain = same(_)
    ),
    (   'plnc.function'(Name, Given, Called)
    ->  true
    ;   Called = Name
    ),
    Form = kept(Called, Arguments, Reading).

'plnc.code'(goal, Goal, Reading, Body) :-
    !,
    'plnc.body'(Goal, Reading, Body).
'plnc.code'(exposed, Goal, Reading, Code) :-
    !,
    'plnc.body'(Goal, Reading, Body),
    term_variables(Goal, Own),
    'plnc.close'(Own-Body),
    term_variables(Own-Body, All),
    'plnc.append'(Own, Made, All),
    (   Made == []
    ->  Code = Body
    ;   'plnc.number_slots'(Made, 0, Count),
        Code = 'plnc.afresh'(Count, Body)
    ).
'plnc.code'(grammar, Body, Reading, Code) :-
    !,
    (   \+ callable(Body)
    ->  Code = Body
    ;   Body = {Goal}
    ->  'plnc.body'(Goal, Reading, Plain),
        Code = {Plain}
    ;   'plnc.is_control'(Body, Name, Parts)
    ->  'plnc.wrap'(Parts, grammar, Cast),
        'plnc.values'(Cast, Reading, strict, Codes, [], []),
        Code =.. [Name|Codes]
    ;   Body = _:_
    ->  Code = Body
    ;   Body =.. [Name|Arguments],
        'plnc.values'(Arguments, Reading, strict, Values, Goals, []),
        Item =.. [Name|Values],
        (   Goals == []
        ->  Code = Item
        ;   'plnc.conjoin'(Goals, Calls),
            Code = ({Calls}, Item)
        )
    ).

'plnc.number_slots'([], Count, Count) :-
    !.
'plnc.number_slots'(['$slot'(Number)|Variables], Before, Count) :-
    !,
    Number is Before + 1,
    'plnc.number_slots'(Variables, Number, Count).

% A goal whose temporaries are numbered slots, so that whoever runs it can neither see nor reuse them.
'plnc.afresh'(Count, Goal) :-
    !,
    functor(Slots, slots, Count),
    'plnc.fill'([Goal], Slots, [Fresh]),
    call(Fresh).

'plnc.fill'(Terms, Slots, Filled) :-
    !,
    (   Terms = [Term|Others]
    ->  Filled = [New|More],
        (   (   \+ compound(Term)
            ;   \+ arg(1, Term, _)
            ;   Term = 'plnc.afresh'(_, _)
            ;   Term = '$lazy'(Done, _, _),
                Done == true
            )
        ->  New = Term
        ;   Term = '$slot'(Number)
        ->  arg(Number, Slots, New)
        ;   Term =.. [Name|Parts],
            'plnc.fill'(Parts, Slots, NewParts),
            New =.. [Name|NewParts]
        ),
        'plnc.fill'(Others, Slots, More)
    ;   Filled = []
    ).
