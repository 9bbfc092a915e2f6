% Run-time support for fnProlog's dynamic functions.
% support_lazy.pl says what all the support must keep to.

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

'plnc.match'(Patterns, Parameters, Goals, Rest) :-
    !,
    'plnc.strict_variables'(Patterns, Found),
    term_variables(Found, Strict),
    term_variables(Strict-Patterns, All),
    'plnc.append'(Strict, Lazy, All),
    'plnc.match_each'(Patterns, Lazy, Parameters, Goals, Rest).

% The variables of the terms, except where one is all that stands at a lazy position.
'plnc.strict_variables'([], []) :-
    !.
'plnc.strict_variables'([Term|Terms], Variables) :-
    !,
    (   var(Term)
    ->  Variables = [Term|More],
        Rest = Terms
    ;   Variables = More,
        Term =.. [Name|Parts],
        (   functor(Term, _, Arity),
            'plnc.lazy'(Name, Arity, Places)
        ->  'plnc.looked_into'(Parts, Places, Terms, Rest)
        ;   'plnc.append'(Parts, Terms, Rest)
        )
    ),
    'plnc.strict_variables'(Rest, More).

'plnc.looked_into'([], _, Terms, Terms) :-
    !.
'plnc.looked_into'([Part|Parts], [Place|Places], Terms, All) :-
    !,
    (   Place == lazy,
        var(Part)
    ->  All = More
    ;   All = [Part|More]
    ),
    'plnc.looked_into'(Parts, Places, Terms, More).

'plnc.match_each'([], _, [], Goals, Goals) :-
    !.
'plnc.match_each'([Pattern|Patterns], Lazy, [Parameter|Parameters], Goals, Rest) :-
    !,
    (   'plnc.finisher'(_),
        \+ atomic(Pattern)
    ->  Goals = ['plnc.unify'(Pattern, Parameter, Lazy)|More]
    ;   Parameter = Pattern,
        Goals = More
    ),
    'plnc.match_each'(Patterns, Lazy, Parameters, More, Rest).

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
