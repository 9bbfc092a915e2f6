% Run-time support that translates expressions, for support_goals.pl.
% support_lazy.pl says what all the support must keep to.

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
