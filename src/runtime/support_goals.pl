% Run-time support that translates goals, as the compiler does.
% support_lazy.pl says what all the support must keep to.
% A term is read as Notation-Mode, where the mode is `data`, `value`, `quoted` or `pattern`.

?(Goal) :-
    !,
    (   var(Goal)
    ->  throw(error(instantiation_error, (?)/1))
    ;   'plnc.body'(Goal, pln-value, Body),
        'plnc.close'(Body),
        call(Body)
    ).

eq(Value, Expression) :-
    !,
    'plnc.eq'(Expression, Value).

'plnc.eq'(Expression, Value) :-
    !,
    'plnc.into'(Expression, fnprolog-value, Value, Goals, []),
    'plnc.conjoin'(Goals, Body),
    'plnc.close'(Body),
    call(Body).

% A function that some engine has built in has a private name.
'plnc.make_goal'(Module, Name, Arguments, Goal) :-
    !,
    (   'plnc.count'(Arguments, -1, Arity),
        'plnc.function'(Name, Arity, Private),
        sub_atom(Private, 0, _, _, 'user.')
    ->  Plain =.. [Private|Arguments]
    ;   Plain =.. [Name|Arguments]
    ),
    'plnc.qualify'(Module, Plain, Goal).

'plnc.cuts'(Goal) :-
    !,
    nonvar(Goal),
    (   Goal == !
    ->  true
    ;   Goal = ?(Inner)
    ->  'plnc.cuts'(Inner)
    ;   'plnc.is_control'(Goal, Name, [Left, Right]),
        (   'plnc.cuts'(Right)
        ->  true
        ;   ( Name == (',') ; Name == (;) )
        ->  'plnc.cuts'(Left)
        )
    ).

'plnc.is_control'(Goal, Name, Parts) :-
    !,
    Goal =.. [Name|Parts],
    (   Parts = [_]
    ->  Name == (\+)
    ;   Parts = [_, _],
        ( Name == (',') ; Name == (;) ; Name == (->) ; Name == '*->' )
    ->  true
    ).

'plnc.conjoin'([], true) :-
    !.
'plnc.conjoin'([Goal], Goal) :-
    !.
'plnc.conjoin'([Goal|Goals], (Goal, Rest)) :-
    !,
    'plnc.conjoin'(Goals, Rest).

'plnc.body'(Goal, Reading, Body) :-
    !,
    'plnc.goal'(Goal, Reading, Goals, []),
    'plnc.conjoin'(Goals, Body).

'plnc.goal'(Goal, Notation-Mode, Goals, Rest) :-
    !,
    (   \+ callable(Goal)
    ->  Goals = [call(Goal)|Rest]
    ;   Notation == pln,
        Goal =.. [(?), Inner|More],
        ( nonvar(Inner) ; More \== [] )
    ->  'plnc.conjoin'([Inner|More], Marked),
        'plnc.goal'(Marked, pln-value, Goals, Rest)
    ;   Goal = (Left, Right)
    ->  'plnc.goal'(Left, Notation-Mode, Goals, Middle),
        'plnc.goal'(Right, Notation-Mode, Middle, Rest)
    ;   'plnc.is_control'(Goal, Name, Parts)
    ->  'plnc.bodies'(Parts, Notation-Mode, Bodies),
        Control =.. [Name|Bodies],
        Goals = [Control|Rest]
    ;   Goal = (Left = Right)
    ->  'plnc.equation'(Left, Right, Notation-Mode, Goals, Rest)
    ;   'plnc.unqualify'(Goal, [], Module, Plain),
        callable(Plain),
        \+ 'plnc.is_control'(Plain, _, _),
        \+ ( Module \== [], ( Plain = (_ = _) ; Plain = ?(_) ) )
    ->  Plain =.. [Name|Arguments],
        'plnc.arguments'(Name, Arguments, [], Notation-Mode, Values, Goals, [Call|Rest]),
        (   Name/Values = (\=)/[_, _],
            'plnc.finisher'(_)
        ->  Call =.. ['plnc.differ'|Values]
        ;   'plnc.make_goal'(Module, Name, Values, Call)
        )
    ;   Goal = Module:Inner,
        callable(Inner)
    ->  'plnc.body'(Inner, Notation-Mode, Body),
        Goals = [Module:Body|Rest]
    ;   Goals = [Goal|Rest]
    ).

'plnc.bodies'([], _, []) :-
    !.
'plnc.bodies'([Goal|Goals], Reading, [Body|Bodies]) :-
    !,
    'plnc.body'(Goal, Reading, Body),
    'plnc.bodies'(Goals, Reading, Bodies).

% In fnprolog, a call takes the other side as its result.
'plnc.equation'(Left, Right, Reading, Goals, Rest) :-
    !,
    (   Reading = fnprolog-_,
        \+ 'plnc.finisher'(_),
        (   'plnc.form'(Right, Reading, computed(_))
        ->  Call = Right,
            Other = Left
        ;   'plnc.form'(Left, Reading, computed(_)),
            'plnc.value'(Right, Reading, strict, _, Calls, []),
            Calls == []
        ->  Call = Left,
            Other = Right
        )
    ->  'plnc.value'(Other, Reading, strict, Result, Goals, Middle),
        'plnc.into'(Call, Reading, Result, Middle, Rest)
    ;   'plnc.values'([Left, Right], Reading, strict, [Left1, Right1], Goals, [Goal|Rest]),
        (   'plnc.finisher'(_)
        ->  Goal = 'plnc.unify'(Left1, Right1)
        ;   Goal = (Left1 = Right1)
        )
    ).

% The values of a call's arguments, followed by Added.
'plnc.arguments'(Name, Arguments, Added, Reading, Values, Goals, Rest) :-
    !,
    'plnc.count'(Added, 0, More),
    'plnc.count'(Arguments, More, Arity),
    'plnc.append'(Arguments, Added, All),
    'plnc.cast'(Name, All, AllCast),
    'plnc.count'(Arguments, 0, Count),
    functor(Blank, blank, Count),
    Blank =.. [_|Cast],
    'plnc.append'(Cast, _, AllCast),
    (   ( 'plnc.uses'(Name, Arity, Modes) ; 'plnc.modes'(Name, Arity, Modes) )
    ->  'plnc.by_modes'(Cast, Modes, Reading, Given, Goals, Rest)
    ;   'plnc.values'(Cast, Reading, strict, Given, Goals, Rest)
    ),
    'plnc.append'(Given, Added, Values).

'plnc.by_modes'([], _, _, [], Goals, Goals) :-
    !.
'plnc.by_modes'([First, Second|Arguments], [template, template|Modes], Reading, [Value, Other|Values], Goals, Rest) :-
    !,
    Both = 'plnc.as'(both, First-Second),
    'plnc.by_modes'([Both|Arguments], [template|Modes], Reading, [Value-Other|Values], Goals, Rest).
'plnc.by_modes'([Template, Goal|Arguments], [template, Mode|Modes], Reading, [Value, Body|Values], Goals, Rest) :-
    !,
    'plnc.solutions'(Template, Goal, Mode, Reading, Value, Body),
    'plnc.by_modes'(Arguments, Modes, Reading, Values, Goals, Rest).
'plnc.by_modes'([Argument|Arguments], [Mode|Modes], Reading, [Value|Values], Goals, Rest) :-
    !,
    (   Mode == goal
    ->  'plnc.body'(Argument, Reading, Value),
        Goals = Middle
    ;   Mode == quantified
    ->  'plnc.solutions'([], Argument, Mode, Reading, _, Value),
        Goals = Middle
    ;   Mode == kept
    ->  Value = Argument,
        Goals = Middle
    ;   Mode = 'as'(Use)
    ->  'plnc.value'('plnc.as'(Use, Argument), Reading, strict, Value, Goals, Middle)
    ;   'plnc.value'(Argument, Reading, Mode, Value, Goals, Middle)
    ),
    'plnc.by_modes'(Arguments, Modes, Reading, Values, Middle, Rest).

% Every variable of the translation but the goal's own free ones is bound with ^.
'plnc.solutions'(Template, Goal, Mode, Reading, Value, Body) :-
    !,
    (   Mode == quantified,
        nonvar(Goal),
        Goal = Bound^Inner
    ->  Body = Bound^Body1,
        'plnc.solutions'(Template, Inner, Mode, Reading, Value, Body1)
    ;   'plnc.goal'(Goal, Reading, Goals, Middle),
        'plnc.value'(Template, Reading, finished, Value, Middle, []),
        'plnc.conjoin'(Goals, Plain),
        (   Mode == quantified
        ->  term_variables(Goal, Own),
            term_variables(Own-Plain, All),
            'plnc.append'(Own, Made, All),
            term_variables(Template, Collected),
            Body = (Made-Collected)^Plain
        ;   Body = Plain
        )
    ).
