% Run-time support that translates goals and expressions, as the compiler does. support_lazy.pl says what all the
% support must keep to. A term is read as Notation-Mode, where the mode is `data`, `value`, `quoted` or `pattern`.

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

assertf(Source) :-
    !,
    'plnc.clause'(Source, Clause),
    assertz(Clause).

assertaf(Source) :-
    !,
    'plnc.clause'(Source, Clause),
    asserta(Clause).

assertzf(Source) :-
    !,
    'plnc.clause'(Source, Clause),
    assertz(Clause).

retractf(Call) :-
    !,
    'plnc.function_head'(Call, _, Head),
    retract((Head :- _)).

retractallf(Call) :-
    !,
    'plnc.function_head'(Call, _, Head),
    retractall(Head).

:=(Call, Value) :-
    !,
    'plnc.function_head'(Call, _, Old),
    retractall(Old),
    'plnc.function_head'(Call, Value, New),
    assertz(New).

'plnc.function_head'(Call, Result, Head) :-
    !,
    'plnc.unqualify'(Call, [], Module, Plain),
    (   var(Plain)
    ->  throw(error(instantiation_error, _))
    ;   callable(Plain)
    ->  Plain =.. [Name|Arguments],
        'plnc.append'(Arguments, [Result], All),
        'plnc.make_goal'(Module, Name, All, Head)
    ;   throw(error(type_error(callable, Plain), _))
    ).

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

'plnc.clause'(Source, Clause) :-
    !,
    (   var(Source)
    ->  throw(error(instantiation_error, _))
    ;   Source = (Left --> Right)
    ->  'plnc.grammar_rule'(Left, Right, Plain),
        'plnc.clause'(Plain, Clause)
    ;   (   Source = (Written :- Condition)
        ->  'plnc.goal'(Condition, fnprolog-data, Goals, Late)
        ;   Written = Source,
            Condition = true,
            Goals = Late
        ),
        (   nonvar(Written),
            Written = (Call = Expression)
        ->  'plnc.head'(Call, [Result], Head, First, Goals, Late, Last),
            (   'plnc.cuts'(Condition)
            ->  'plnc.into'(Expression, fnprolog-data, Result, Last, [])
            ;   'plnc.value'(Expression, fnprolog-data, strict, Result, Last, [])
            )
        ;   'plnc.head'(Written, [], Head, First, Goals, Late, [])
        ),
        'plnc.conjoin'(First, Body),
        Clause = (Head :- Body),
        'plnc.close'(Clause)
    ).

% The goals from First to Goals match lazy data; those from Late to Last evaluate each `?`.
'plnc.head'(Written, Added, Head, First, Goals, Late, Last) :-
    !,
    'plnc.unqualify'(Written, [], Module, Plain),
    Plain =.. [Name|Arguments],
    'plnc.values'(Arguments, fnprolog-pattern, strict, Patterns, Late, Last),
    'plnc.match'(Patterns, Parameters, First, Goals),
    'plnc.append'(Parameters, Added, All),
    'plnc.make_goal'(Module, Name, All, Head).

'plnc.match'([], [], Goals, Goals) :-
    !.
'plnc.match'([Pattern|Patterns], [Parameter|Parameters], Goals, Rest) :-
    !,
    (   'plnc.finisher'(_),
        \+ atomic(Pattern)
    ->  Goals = ['plnc.unify'(Pattern, Parameter)|More]
    ;   Parameter = Pattern,
        Goals = More
    ),
    'plnc.match'(Patterns, Parameters, More, Rest).

'plnc.grammar_rule'(Left, Right, (Head :- Body)) :-
    !,
    (   nonvar(Left),
        Left = (Name, Back)
    ->  'plnc.grammar'(Right, Start, Middle, Main),
        'plnc.grammar'(Back, End, Middle, Pushed),
        Body = (Main, Pushed)
    ;   Name = Left,
        'plnc.grammar'(Right, Start, End, Body)
    ),
    'plnc.add_lists'(Name, Start, End, Head).

'plnc.add_lists'(Term, Start, End, Goal) :-
    !,
    'plnc.unqualify'(Term, [], Module, Plain),
    Plain =.. Parts,
    'plnc.append'(Parts, [Start, End], All),
    Extended =.. All,
    'plnc.qualify'(Module, Extended, Goal).

'plnc.grammar'(Body, Start, End, Goal) :-
    !,
    (   Body == []
    ->  Goal = (Start = End)
    ;   \+ callable(Body)
    ->  Goal = phrase(Body, Start, End)
    ;   Body = [_|_]
    ->  'plnc.append'(Body, End, Items),
        Goal = (Start = Items)
    ;   Body = {Inner}
    ->  Goal = (Inner, Start = End)
    ;   Body == !
    ->  Goal = (!, Start = End)
    ;   Body = (\+ Inner)
    ->  'plnc.grammar'(Inner, Start, _, Negated),
        Goal = (\+ Negated, Start = End)
    ;   Body =.. [Name, Left, Right],
        ( Name == (',') ; Name == (->) )
    ->  'plnc.grammar'(Left, Start, Middle, First),
        'plnc.grammar'(Right, Middle, End, Second),
        Goal =.. [Name, First, Second]
    ;   Body =.. [Name, Left, Right],
        ( Name == (;) ; Name == ('|') )
    ->  'plnc.grammar'(Left, Start, End, First),
        'plnc.grammar'(Right, Start, End, Second),
        Goal = (First ; Second)
    ;   'plnc.add_lists'(Body, Start, End, Goal)
    ).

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
        \+ 'plnc.is_control'(Plain, _, _)
    ->  Plain =.. [Name|Arguments],
        'plnc.arguments'(Name, Arguments, [], Notation-Mode, Values, Goals, [Call|Rest]),
        (   Name/Values = (\=)/[_, _],
            'plnc.finisher'(_)
        ->  Call =.. ['plnc.differ'|Values]
        ;   'plnc.make_goal'(Module, Name, Values, Call)
        )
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
    (   'plnc.modes'(Name, Arity, Modes)
    ->  'plnc.by_modes'(Arguments, Modes, Reading, Given, Goals, Rest)
    ;   'plnc.values'(Arguments, Reading, strict, Given, Goals, Rest)
    ),
    'plnc.append'(Given, Added, Values).

'plnc.by_modes'([], _, _, [], Goals, Goals) :-
    !.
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

% What a term is where it stands: same(T), built(Name, Arguments, Reading), lambda(Parameters, Body, Notation) or
% computed(How).
'plnc.form'(Term, Notation-Mode, Form) :-
    !,
    (   (   \+ callable(Term)
        ;   Term == []
        ;   Term = '$lazy'(_, _, _)
        ;   Mode == quoted
        ;   Notation == pln,
            ( Mode \== value ; atom(Term) )
        )
    ->  Found = same(Term)
    ;   Notation == pln
    ->  'plnc.pln_form'(Term, Found)
    ;   'plnc.fnprolog_form'(Term, Mode, Found)
    ),
    Form = Found.

'plnc.pln_form'(Term, Form) :-
    !,
    (   Term = ^^(Inner)
    ->  Form = same(Inner)
    ;   Term = ^(Inner)
    ->  (   compound(Inner)
        ->  Inner =.. [Name|Arguments],
            Form = built(Name, Arguments, pln-value)
        ;   Form = same(Inner)
        )
    ;   'plnc.expression_form'(Term, pln, Form)
    ).

'plnc.fnprolog_form'(Term, Mode, Form) :-
    !,
    (   Term = **(Inner)
    ->  Form = same(Inner)
    ;   Term = ?(Inner)
    ->  (   ( Mode == value ; var(Inner) )
        ->  Form = computed(support('plnc.eq', [Inner], fnprolog))
        ;   'plnc.form'(Inner, fnprolog-value, Form)
        )
    ;   Mode == value,
        Term = *(Inner)
    ->  'plnc.form'(Inner, fnprolog-data, Form)
    ;   Mode == value,
        Term \= [_|_],
        Term \= (_, _)
    ->  'plnc.expression_form'(Term, fnprolog, Form)
    ;   Term =.. [Name|Arguments],
        (   Mode == value
        ->  Form = built(Name, Arguments, fnprolog-data)
        ;   Form = built(Name, Arguments, fnprolog-Mode)
        )
    ).

'plnc.expression_form'(Term, Notation, Form) :-
    !,
    Term =.. [Name|Arguments],
    'plnc.count'(Arguments, 0, Arity),
    (   \+ 'plnc.function'(Name, Arity, _),
        'plnc.predefined'(Name, Arguments, Notation, Predefined)
    ->  Form = Predefined
    ;   Term = Module:Call,
        \+ 'plnc.is_constructor'((:), 2)
    ->  'plnc.host_form'(Module, Call, Notation, Form)
    ;   'plnc.meaning'([], Name, Arity, Meaning),
        (   Meaning == constructor,
            ( Notation == pln ; 'plnc.constructor'(Name, Arity) )
        ->  Form = built(Name, Arguments, Notation-value)
        ;   ( Meaning == arithmetic ; Meaning == comparison )
        ->  How =.. [Meaning, Name, Arguments, Notation],
            Form = computed(How)
        ;   Meaning = function(Called)
        ->  Form = computed(call([], Called, Arguments, Notation))
        ;   Form = computed(call([], Name, Arguments, Notation))
        )
    ).

% In m:f(X)+1, the module belongs to f.
'plnc.host_form'(Module, Call, Notation, Form) :-
    !,
    (   ( \+ callable(Call) ; Call == [] ; Call = [_|_] ; Notation == pln, atom(Call) )
    ->  Form = same(Module:Call)
    ;   Call =.. [Name, Left, Right],
        current_op(_, _, Name),
        'plnc.operation'(Name, 2, _)
    ->  Regrouped =.. [Name, Module:Left, Right],
        'plnc.expression_form'(Regrouped, Notation, Form)
    ;   Call =.. [Name|Arguments],
        Form = computed(call([Module], Name, Arguments, Notation))
    ).

'plnc.predefined'({}, [Inside], Notation, computed(conditional(Inside, Notation))) :-
    !.
'plnc.predefined'(fun, [First|More], Notation, lambda(Parameters, Body, Notation)) :-
    !,
    'plnc.split_last'(More, First, Parameters, Body).
'plnc.predefined'(apply, [Function|Added], Notation, computed(apply(Function, Added, Notation))) :-
    !.
'plnc.predefined'(@, [Function, Added], Notation, computed(support('plnc.at', [Function, Added], Notation))) :-
    !.
'plnc.predefined'(nf, [Inner], Notation, computed(support('plnc.nf', [Inner], Notation))) :-
    !.
'plnc.predefined'(proj, [Inner, Goal], Notation, computed(proj(Inner, Goal, Notation))) :-
    !.
'plnc.predefined'(findall, [Inner], Notation, computed(findall(Inner, Notation))) :-
    !.
'plnc.predefined'(throw, [Ball], Notation, computed(throw(Ball, Notation))) :-
    !.

'plnc.split_last'([], Last, [], Last) :-
    !.
'plnc.split_last'([Next|More], Item, [Item|Items], Last) :-
    !,
    'plnc.split_last'(More, Next, Items, Last).

'plnc.values'([], _, _, [], Goals, Goals) :-
    !.
'plnc.values'([Term|Terms], Reading, Place, [Value|Values], Goals, Rest) :-
    !,
    'plnc.value'(Term, Reading, Place, Value, Goals, Middle),
    'plnc.values'(Terms, Reading, Place, Values, Middle, Rest).

% The place is `strict`, `lazy`, `numeric` or `finished`.
'plnc.value'(Term, Reading, Place, Value, Goals, Rest) :-
    !,
    'plnc.form'(Term, Reading, Form),
    (   Place == finished,
        'plnc.finisher'(_)
    ->  'plnc.form_value'(Form, Reading, strict, Top, Goals, ['plnc.nf'(Top, Value)|Rest])
    ;   'plnc.form_value'(Form, Reading, Place, Value, Goals, Rest)
    ).

'plnc.form_value'(same(Term), _-Mode, Place, Value, Goals, Rest) :-
    !,
    (   'plnc.finisher'(_),
        Place \== lazy,
        Mode \== pattern,
        ( var(Term) ; Term = '$lazy'(_, _, _) )
    ->  Goals = ['plnc.force'(Term, Value)|Rest]
    ;   Value = Term,
        Goals = Rest
    ).
'plnc.form_value'(built(Name, Arguments, Reading), _, _, Value, Goals, Rest) :-
    !,
    (   'plnc.count'(Arguments, 0, Arity),
        'plnc.lazy'(Name, Arity, Places)
    ->  'plnc.by_modes'(Arguments, Places, Reading, Values, Goals, Rest)
    ;   'plnc.values'(Arguments, Reading, strict, Values, Goals, Rest)
    ),
    Value =.. [Name|Values].
'plnc.form_value'(lambda(Written, Body, Notation), _, _, 'plnc.lambda'(_, Code, []), Goals, Goals) :-
    !,
    term_variables(Written, Own),
    term_variables(Own-Body, All),
    'plnc.append'(Own, Outer, All),
    copy_term(Outer-Written-Body, Outer-Patterns-Renamed),
    'plnc.match'(Patterns, Parameters, Steps, Last),
    'plnc.value'(Renamed, Notation-value, strict, Result, Last, []),
    'plnc.conjoin'(Steps, Goal),
    Code = code(Parameters, Result, Goal).
'plnc.form_value'(computed(How), _, Place, Value, Goals, Rest) :-
    !,
    (   Place == numeric,
        How = arithmetic(Name, Arguments, Notation)
    ->  'plnc.values'(Arguments, Notation-value, numeric, Operands, Goals, Rest),
        Value =.. [Name|Operands]
    ;   Place == lazy
    ->  'plnc.computation'(How, Result, Steps, []),
        'plnc.conjoin'(Steps, Goal),
        (   'plnc.choice'(run_time)
        ->  Done = again
        ;   true
        ),
        Value = '$lazy'(Done, _, 'plnc.lambda'(_, code([], Result, Goal), [])),
        Goals = Rest
    ;   'plnc.computation'(How, Value, Goals, Rest)
    ).

% As 'plnc.value', but data is unified with the result before its calls run.
'plnc.into'(Term, Reading, Result, Goals, Rest) :-
    !,
    'plnc.form'(Term, Reading, Form),
    (   Form = computed(How)
    ->  'plnc.computation'(How, Result, Goals, Rest)
    ;   Goals = [Result = Value|Calls],
        'plnc.form_value'(Form, Reading, strict, Value, Calls, Rest)
    ).

'plnc.computation'(arithmetic(Name, Arguments, Notation), Result, Goals, Rest) :-
    !,
    'plnc.values'(Arguments, Notation-value, numeric, Operands, Goals, [Result is Term|Rest]),
    Term =.. [Name|Operands].
'plnc.computation'(comparison(Name, Arguments, Notation), Result, Goals, Rest) :-
    !,
    'plnc.arguments'(Name, Arguments, [], Notation-value, Sides, Goals, [Choice|Rest]),
    Test =.. [Name|Sides],
    Choice = ( Test -> Result = true ; Result = false ).
'plnc.computation'(call(Module, Called, Arguments, Notation), Result, Goals, Rest) :-
    !,
    'plnc.arguments'(Called, Arguments, [Result], Notation-value, Values, Goals, [Goal|Rest]),
    'plnc.make_goal'(Module, Called, Values, Goal).
'plnc.computation'(support(Name, Arguments, Notation), Result, Goals, Rest) :-
    !,
    'plnc.arguments'(Name, Arguments, [Result], Notation-value, Values, Goals, [Goal|Rest]),
    Goal =.. [Name|Values].
'plnc.computation'(apply(Function, Added, Notation), Result, Goals, Rest) :-
    !,
    'plnc.values'([Function|Added], Notation-value, strict, [Value|Values], Goals, [Goal|Rest]),
    Goal = 'plnc.apply'(Value, Values, Result).
'plnc.computation'(proj(Inner, Goal, Notation), Result, [call(Body)|Goals], Rest) :-
    !,
    'plnc.body'(Goal, Notation-data, Body),
    'plnc.into'(Inner, Notation-value, Result, Goals, Rest).
'plnc.computation'(findall(Inner, Notation), Result, [findall(Value, Body, Result)|Rest], Rest) :-
    !,
    'plnc.value'(Inner, Notation-value, finished, Value, Goals, []),
    'plnc.conjoin'(Goals, Body).
'plnc.computation'(throw(Ball, Notation), _, Goals, Rest) :-
    !,
    'plnc.value'(Ball, Notation-data, finished, Value, Goals, [throw(Value)|Rest]).
'plnc.computation'(conditional(Inside, Notation), Result, [Goal|Rest], Rest) :-
    !,
    (   nonvar(Inside),
        (   Inside = (First ; Else)
        ->  nonvar(First),
            First = (Condition -> Then)
        ;   Inside = (Condition -> Then),
            Else = proj([], fail)
        )
    ->  'plnc.body'(Condition, Notation-data, Test),
        'plnc.branch'(Then, Notation, Result, Chosen),
        (   nonvar(Else),
            ( Else = (_ ; _) ; Else = (_ -> _) )
        ->  'plnc.branch'({Else}, Notation, Result, Otherwise)
        ;   'plnc.branch'(Else, Notation, Result, Otherwise)
        ),
        Goal = ( call(Test) -> Chosen ; Otherwise )
    ;   throw(error(domain_error(conditional, {Inside}), _))
    ).

'plnc.branch'(Expression, Notation, Result, Body) :-
    !,
    'plnc.into'(Expression, Notation-value, Result, Goals, []),
    'plnc.conjoin'(Goals, Body).

% Tells each new lambda in a translation which of its variables also occur outside it.
'plnc.close'(Whole) :-
    !,
    'plnc.open_lambdas'([Whole], Lambdas),
    'plnc.shared'(Lambdas, Whole, Holes, Shared),
    Holes = Shared.

'plnc.open_lambdas'([], []) :-
    !.
'plnc.open_lambdas'([Term|Terms], Lambdas) :-
    !,
    (   compound(Term),
        \+ ground(Term)
    ->  (   Term = 'plnc.lambda'(Hole, _, _),
            var(Hole)
        ->  Lambdas = [Term|More]
        ;   Lambdas = More
        ),
        Term =.. [_|Parts],
        'plnc.append'(Parts, Terms, Rest),
        'plnc.open_lambdas'(Rest, More)
    ;   'plnc.open_lambdas'(Terms, Lambdas)
    ).

'plnc.shared'([], _, [], []) :-
    !.
'plnc.shared'(['plnc.lambda'(Hole, Code, _)|Lambdas], Whole, [Hole|Holes], [Common|Shared]) :-
    !,
    'plnc.outside'([Whole], Hole, Found),
    term_variables(Found, Outer),
    term_variables(Outer-Code, Either),
    'plnc.append'(Outer, Local, Either),
    term_variables(Local-Code, Inner),
    'plnc.append'(Local, Common, Inner),
    'plnc.shared'(Lambdas, Whole, Holes, Shared).

'plnc.outside'([], _, []) :-
    !.
'plnc.outside'([Term|Terms], Hole, Variables) :-
    !,
    (   var(Term)
    ->  Variables = [Term|More],
        'plnc.outside'(Terms, Hole, More)
    ;   (   ground(Term)
        ;   Term = 'plnc.lambda'(Other, _, _),
            Other == Hole
        )
    ->  'plnc.outside'(Terms, Hole, Variables)
    ;   Term =.. [_|Parts],
        'plnc.append'(Parts, Terms, Rest),
        'plnc.outside'(Rest, Hole, Variables)
    ).

% A lambda that was translated at run time, with the arguments that it has been given so far.
'plnc.lambda'(Shared, Code, Given, Result) :-
    !,
    'plnc.enter'(Shared, Code, Given, [], Result).

'plnc.lambda'(Shared, Code, Given, A, Result) :-
    !,
    'plnc.enter'(Shared, Code, Given, [A], Result).

'plnc.lambda'(Shared, Code, Given, A, B, Result) :-
    !,
    'plnc.enter'(Shared, Code, Given, [A, B], Result).

'plnc.lambda'(Shared, Code, Given, A, B, C, Result) :-
    !,
    'plnc.enter'(Shared, Code, Given, [A, B, C], Result).

'plnc.lambda'(Shared, Code, Given, A, B, C, D, Result) :-
    !,
    'plnc.enter'(Shared, Code, Given, [A, B, C, D], Result).

'plnc.lambda'(Shared, Code, Given, A, B, C, D, E, Result) :-
    !,
    'plnc.enter'(Shared, Code, Given, [A, B, C, D, E], Result).

'plnc.lambda'(Shared, Code, Given, A, B, C, D, E, F, Result) :-
    !,
    'plnc.enter'(Shared, Code, Given, [A, B, C, D, E, F], Result).

'plnc.enter'(Shared, Code, Given, Added, Result) :-
    !,
    'plnc.append'(Given, Added, Arguments),
    Code = code(Parameters, _, _),
    'plnc.count'(Parameters, 0, Wanted),
    'plnc.count'(Arguments, 0, Count),
    (   Count < Wanted
    ->  Result = 'plnc.lambda'(Shared, Code, Arguments)
    ;   Count > Wanted
    ->  throw(error(existence_error(procedure, fun/Count), _))
    ;   copy_term(Shared-Code, Shared-code(Arguments, Result, Goal)),
        call(Goal)
    ).
