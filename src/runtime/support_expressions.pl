% Run-time support that translates expressions, for support_goals.pl.
% support_lazy.pl says what all the support must keep to.

% What a term is where it stands: same(T), built(Name, Arguments, Reading), lambda(Parameters, Body, Notation) or
% computed(How).
'plnc.form'(Term, Notation-Mode, Form) :-
    !,
    (   nonvar(Term),
        Term = 'plnc.as'(Use, Inner)
    ->  'plnc.form_as'(Use, Inner, Notation-Mode, Found)
    ;   (   \+ callable(Term)
        ;   Term == []
        ;   Term = '$lazy'(_, _, _)
        ;   Mode == quoted
        ;   Notation == pln,
            ( Mode \== value ; atom(Term) )
        )
    ->  Found = same(Term)
    ;   'plnc.is_yall'(Term)
    ->  'plnc.form_as'(closure(1), Term, Notation-Mode, Found)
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
    ;   Term = _:_,
        \+ 'plnc.is_constructor'((:), 2)
    ->  'plnc.regroup'(Term, Regrouped),
        (   Regrouped = Module:Call
        ->  'plnc.host_form'(Module, Call, Notation, Form)
        ;   'plnc.expression_form'(Regrouped, Notation, Form)
        )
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

% In 2*m:f(X)+1, the module belongs to f, whatever priority the engine gives the colon.
'plnc.regroup'(Term, Regrouped) :-
    !,
    (   nonvar(Term),
        Term = Left:Written,
        'plnc.regroup'(Written, Right),
        'plnc.attach'(Left, Right, Joined)
    ->  Regrouped = Joined
    ;   Regrouped = Term
    ).

% Fails unless the operands on either side of the colon make a call.
'plnc.attach'(Left, Right, Joined) :-
    !,
    'plnc.priority'(Left, Before),
    'plnc.priority'(Right, After),
    (   After > 0,
        After >= Before,
        Right =.. [Name, First, Second]
    ->  'plnc.attach'(Left, First, Inner),
        Joined =.. [Name, Inner, Second]
    ;   Before > 0
    ->  Left =.. [Name, First|Others],
        'plnc.split_last'(Others, First, Front, Last),
        'plnc.attach'(Last, Right, Inner),
        'plnc.append'(Front, [Inner], Operands),
        Joined =.. [Name|Operands]
    ;   ( var(Left) ; atom(Left) ),
        callable(Right)
    ->  Joined = Left:Right
    ).

% That of an arithmetic operator or a comparison; else 0.
'plnc.priority'(Term, Priority) :-
    !,
    (   compound(Term),
        functor(Term, Name, Arity),
        'plnc.operation'(Name, Arity, _),
        current_op(Found, Type, Name),
        atom_length(Type, Length),
        Length =:= Arity + 1
    ->  Priority = Found
    ;   Priority = 0
    ).

'plnc.host_form'(Module, Call, Notation, Form) :-
    !,
    (   ( \+ callable(Call) ; Call == [] ; Call = [_|_] ; Notation == pln, atom(Call) )
    ->  Form = same(Module:Call)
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
    (   Form = kept(Name, Arguments, Inner)
    ->  (   Place == finished
        ->  'plnc.values'(Arguments, Inner, finished, Values, Goals, Rest)
        ;   'plnc.values'(Arguments, Inner, strict, Values, Goals, Rest)
        ),
        Value =.. [Name|Values]
    ;   Form = code(Kind, Code)
    ->  'plnc.code'(Kind, Code, Reading, Value),
        Goals = Rest
    ;   Place == finished,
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
        'plnc.value'(Term, Reading, strict, Value, Calls, Rest)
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
