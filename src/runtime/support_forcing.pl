% Run-time support for goals that meet lazy data. support_lazy.pl says what all the support must keep to.

% The head of a => rule. No variable stands twice in Pattern, and only those of Pattern are bound.
'plnc.matches'(Pattern, Held) :-
    !,
    (   var(Pattern)
    ->  Pattern = Held
    ;   'plnc.force'(Held, Term),
        nonvar(Term),
        (   'plnc.same_functor'(Pattern, Term, Patterns, Parts)
        ->  'plnc.all_match'(Patterns, Parts)
        ;   Pattern == Term
        )
    ).

'plnc.all_match'(Patterns, Parts) :-
    !,
    (   Patterns = [Pattern|MorePatterns]
    ->  Parts = [Part|MoreParts],
        'plnc.matches'(Pattern, Part),
        'plnc.all_match'(MorePatterns, MoreParts)
    ;   true
    ).

'plnc.same_functor'(Left, Right, LeftParts, RightParts) :-
    !,
    'plnc.parts'(Left, Name, LeftParts),
    'plnc.parts'(Right, Name, RightParts),
    functor(Left, _, Arity),
    functor(Right, _, Arity).

% Fails unless the term has arguments.
'plnc.parts'(Term, Name, Parts) :-
    !,
    compound(Term),
    \+ \+ arg(1, Term, _),
    Term =.. [Name|Parts].

% As ==, but it forces until it finds a difference.
'plnc.identical'(Left, Right) :-
    !,
    'plnc.all_identical'([Left], [Right]).

'plnc.all_identical'(Lefts, Rights) :-
    !,
    (   Lefts = [HeldLeft|MoreLefts],
        Rights = [HeldRight|MoreRights]
    ->  (   HeldLeft == HeldRight
        ->  'plnc.all_identical'(MoreLefts, MoreRights)
        ;   'plnc.force'(HeldLeft, Left),
            'plnc.force'(HeldRight, Right),
            (   'plnc.same_functor'(Left, Right, LeftParts, RightParts)
            ->  'plnc.append'(LeftParts, MoreLefts, AllLefts),
                'plnc.append'(RightParts, MoreRights, AllRights),
                'plnc.all_identical'(AllLefts, AllRights)
            ;   Left == Right,
                'plnc.all_identical'(MoreLefts, MoreRights)
            )
        )
    ;   true
    ).

% Whether one of the terms has a suspension in it, even one that has run.
'plnc.holds_suspension'(Terms) :-
    !,
    Terms = [Term|Others],
    (   'plnc.parts'(Term, Name, Parts)
    ->  (   Name == '$lazy'
        ->  true
        ;   'plnc.append'(Parts, Others, More),
            'plnc.holds_suspension'(More)
        )
    ;   'plnc.holds_suspension'(Others)
    ).

% Makes of a goal such as bagof/3 one that groups the answers by the finished values of the free variables.
'plnc.grouping'(Goal, Grouping) :-
    !,
    Goal =.. [Name|Arguments],
    'plnc.last_two'(Arguments, Templates, Quantified, Result),
    'plnc.unquantify'(Quantified, Templates, Bound, Inner),
    term_variables(Bound, Others),
    term_variables(Others-Inner, All),
    'plnc.append'(Others, Free, All),
    'plnc.append'(Templates, [All^(Inner, 'plnc.nf'(Free, Witness)), Found], Given),
    Collect =.. [Name|Given],
    Grouping = (Collect, Free = Witness, 'plnc.unify'(Found, Result)).

'plnc.last_two'(Items, Front, Former, Last) :-
    !,
    (   Items = [_, _]
    ->  Items = [Former, Last],
        Front = []
    ;   Items = [Item|Rest],
        Front = [Item|More],
        'plnc.last_two'(Rest, More, Former, Last)
    ).

'plnc.quantified_in'(Goal, Bound) :-
    !,
    'plnc.unquantify'(Goal, [], Bound, _).

'plnc.unquantified'(Goal, Inner) :-
    !,
    'plnc.unquantify'(Goal, [], _, Inner).

'plnc.unquantify'(Goal, Before, Bound, Inner) :-
    !,
    (   nonvar(Goal),
        Goal = Variables^Rest
    ->  'plnc.unquantify'(Rest, [Variables|Before], Bound, Inner)
    ;   Bound = Before,
        Inner = Goal
    ).

% What call//1 must be given to parse a lazy list with a grammar body that is known only now.
'plnc.parser'(Body, Parser) :-
    !,
    (   'plnc.grammar_goal'(Body, _, _, Goal),
        Goal = call(Called, _, _),
        Called == Body
    ->  Parser = Body
    ;   Parser = 'plnc.parse'(Body)
    ).

'plnc.parse'(Body, Before, After) :-
    !,
    (   var(Body)
    ->  throw(error(instantiation_error, phrase/3))
    ;   'plnc.grammar_goal'(Body, Before, Rest, Goal),
        call(Goal),
        'plnc.unify'(Rest, After)
    ).

'plnc.grammar_goal'(Body, Before, After, Goal) :-
    !,
    (   var(Body)
    ->  Goal = 'plnc.parse'(Body, Before, After)
    ;   Body =.. [Name, First, Second],
        'plnc.joins'(Name, Joint)
    ->  (   Joint == (;)
        ->  Middle = After,
            Start = Before
        ;   Start = Middle
        ),
        'plnc.grammar_goal'(First, Before, Middle, FirstGoal),
        'plnc.grammar_goal'(Second, Start, After, SecondGoal),
        Goal =.. [Joint, FirstGoal, SecondGoal]
    ;   Body = (\+ Inner)
    ->  'plnc.grammar_goal'(Inner, Before, _, InnerGoal),
        Goal = (\+ InnerGoal, After = Before)
    ;   ( Body = {Plain} ; Body == !, Plain = ! ; Body == {}, Plain = true )
    ->  Goal = (Plain, After = Before)
    ;   ( Body == [] ; Body = [_|_] ; \+ callable(Body), \+ number(Body) )
    ->  Goal = ('plnc.nf'(Body, Terminals), 'plnc.terminals'(Terminals, Before, After))
    ;   Body = Module:Inner,
        ( var(Inner) ; Inner = [_|_] ; Inner =.. [Name, _, _], 'plnc.joins'(Name, _) )
    ->  'plnc.grammar_goal'(Inner, Before, After, InnerGoal),
        Goal = Module:InnerGoal
    ;   Goal = call(Body, Before, After)
    ).

% The control constructs that take two goals.
'plnc.joins'(Name, Joint) :-
    !,
    (   Name == '|'
    ->  Joint = (;)
    ;   ( Name == (',') ; Name == (;) ; Name == (->) ; Name == '*->' )
    ->  Joint = Name
    ).

% Choices has call(Name, Count, Other) if Other must be called for a closure of that name with Count arguments.
'plnc.forcing'(Closure, Choices, Forcing) :-
    !,
    (   'plnc.parts'(Closure, Name, Given)
    ->  (   Given = [First, Second],
            'plnc.joins'(Name, Joint)
        ->  'plnc.forcing'(First, Choices, FirstGoal),
            'plnc.forcing'(Second, Choices, SecondGoal),
            Forcing =.. [Joint, FirstGoal, SecondGoal]
        ;   Closure = (\+ Inner)
        ->  'plnc.forcing'(Inner, Choices, InnerGoal),
            Forcing = (\+ InnerGoal)
        ;   functor(Closure, _, Count),
            'plnc.chosen'(Choices, Name, Count, Other)
        ->  Forcing =.. [call, Other|Given]
        ;   Forcing = Closure
        )
    ;   atom(Closure),
        'plnc.chosen'(Choices, Closure, 0, Other)
    ->  Forcing = Other
    ;   Forcing = Closure
    ).

'plnc.chosen'(Choices, Name, Count, Other) :-
    !,
    Choices = [Choice|More],
    (   Choice = call(Name, Count, Other)
    ->  true
    ;   'plnc.chosen'(More, Name, Count, Other)
    ).

% What to call in place of a dynamic predicate, whose heads cannot force.
'plnc.stored'(Goal, Chosen) :-
    !,
    'plnc.choose_stored'(Goal, [], Chosen).

'plnc.stored_function'(Closure, Chosen) :-
    !,
    'plnc.choose_stored'(Closure, [_], Chosen).

'plnc.stored_rule'(Closure, Chosen) :-
    !,
    (   'plnc.is_dynamic'(Closure, [_, _])
    ->  Chosen = 'plnc.by_clauses'(Closure)
    ;   Chosen = Closure
    ).

'plnc.choose_stored'(Closure, Added, Chosen) :-
    !,
    (   'plnc.finished_top'(Closure, Top, 64, _),
        Top \== Closure,
        'plnc.is_dynamic'(Closure, Added)
    ->  Chosen = 'plnc.by_clauses'(Closure)
    ;   Chosen = Closure
    ).

'plnc.is_dynamic'(Closure, Added) :-
    !,
    'plnc.with_arguments'(Closure, Added, Goal),
    predicate_property(Goal, (dynamic)).

'plnc.with_arguments'(Closure, Added, Goal) :-
    !,
    Closure =.. Given,
    'plnc.append'(Given, Added, All),
    Goal =.. All.

% The term with new variables for its suspensions, and for all but its first so many compounds.
'plnc.finished_top'(Term, Top, Allowed, Left) :-
    !,
    (   'plnc.parts'(Term, Name, Parts)
    ->  (   ( Name == '$lazy' ; Allowed =:= 0 )
        ->  Left = Allowed
        ;   Fewer is Allowed - 1,
            'plnc.finished_tops'(Parts, Tops, Fewer, Left),
            Top =.. [Name|Tops]
        )
    ;   Top = Term,
        Left = Allowed
    ).

'plnc.finished_tops'(Terms, Tops, Allowed, Left) :-
    !,
    (   Terms = [Term|MoreTerms]
    ->  Tops = [Top|MoreTops],
        'plnc.finished_top'(Term, Top, Allowed, Fewer),
        'plnc.finished_tops'(MoreTerms, MoreTops, Fewer, Left)
    ;   Tops = [],
        Left = Allowed
    ).

% Runs the clauses as one disjunction, so that a cut in one of them cuts the others.
'plnc.by_clauses'(Goal) :-
    !,
    'plnc.finished_top'(Goal, Top, 64, _),
    functor(Goal, Name, Arity),
    functor(Head, Name, Arity),
    'plnc.select_by'(Arity, Top, Head),
    findall(Head-Body, (clause(Head, Body), \+ Head \= Top), Clauses),
    'plnc.alternatives'(Clauses, Goal, Alternatives),
    call(Alternatives).

'plnc.by_clauses'(Closure, Result) :-
    !,
    'plnc.with_arguments'(Closure, [Result], Goal),
    'plnc.by_clauses'(Goal).

'plnc.by_clauses'(Closure, Before, After) :-
    !,
    'plnc.with_arguments'(Closure, [Before, After], Goal),
    'plnc.by_clauses'(Goal).

% Gives Head the atomic arguments of Goal, for the engine to index by.
'plnc.select_by'(At, Goal, Head) :-
    !,
    (   At =:= 0
    ->  true
    ;   arg(At, Goal, Argument),
        (   atomic(Argument)
        ->  arg(At, Head, Argument)
        ;   true
        ),
        Before is At - 1,
        'plnc.select_by'(Before, Goal, Head)
    ).

% A variable of a head may take a suspension if the body forces for itself, or if nothing else has it.
'plnc.alternatives'(Clauses, Goal, Alternatives) :-
    !,
    (   Clauses = [Head-Body|Others]
    ->  (   'plnc.is_compiled'([Body])
        ->  'plnc.lone_variables'([Head], Lone),
            Run = Body
        ;   'plnc.lone_variables'([Head, Body], Lone),
            'plnc.forcing_body'(Body, Run)
        ),
        First = ('plnc.unify'(Head, Goal, Lone), Run),
        (   Others == []
        ->  Alternatives = First
        ;   Alternatives = (First ; More),
            'plnc.alternatives'(Others, Goal, More)
        )
    ;   Alternatives = fail
    ).

'plnc.is_compiled'(Terms) :-
    !,
    Terms = [Term|Others],
    (   'plnc.parts'(Term, Name, Parts)
    ->  (   ( Name == '$lazy' ; Name == 'plnc.force' ; Name == 'plnc.terminals' )
        ->  true
        ;   'plnc.append'(Parts, Others, More),
            'plnc.is_compiled'(More)
        )
    ;   'plnc.is_compiled'(Others)
    ).

'plnc.lone_variables'(Terms, Lone) :-
    !,
    term_variables(Terms, Variables),
    copy_term(Variables-Terms, Marks-Copies),
    'plnc.count_uses'(Copies),
    'plnc.used_once'(Variables, Marks, Lone).

% Binds each variable to '$use'(Again), and Again to `true` if it meets that once more.
'plnc.count_uses'(Terms) :-
    !,
    (   Terms = [Term|Others]
    ->  (   var(Term)
        ->  Term = '$use'(_),
            More = Others
        ;   Term = '$use'(true)
        ->  More = Others
        ;   'plnc.parts'(Term, _, Parts)
        ->  'plnc.append'(Parts, Others, More)
        ;   More = Others
        ),
        'plnc.count_uses'(More)
    ;   true
    ).

'plnc.used_once'(Variables, Marks, Lone) :-
    !,
    (   Variables = [Variable|MoreVariables]
    ->  Marks = ['$use'(Again)|MoreMarks],
        (   var(Again)
        ->  Lone = [Variable|More]
        ;   Lone = More
        ),
        'plnc.used_once'(MoreVariables, MoreMarks, More)
    ;   Lone = []
    ).

% The plain body of a dynamic clause, with goals that force.
'plnc.forcing_body'(Body, Forcing) :-
    !,
    (   \+ 'plnc.parts'(Body, _, _)
    ->  Forcing = Body
    ;   Body =.. [Name, First, Second],
        'plnc.joins'(Name, Joint)
    ->  'plnc.forcing_body'(First, FirstGoal),
        'plnc.forcing_body'(Second, SecondGoal),
        Forcing =.. [Joint, FirstGoal, SecondGoal]
    ;   Body = (\+ Inner)
    ->  'plnc.forcing_body'(Inner, InnerGoal),
        Forcing = (\+ InnerGoal)
    ;   Body = (Left = Right)
    ->  Forcing = 'plnc.unify'(Left, Right)
    ;   Body = (Left \= Right)
    ->  Forcing = 'plnc.differ'(Left, Right)
    ;   Body = (Left == Right)
    ->  Forcing = 'plnc.identical'(Left, Right)
    ;   Body = (Left \== Right)
    ->  Forcing = (\+ 'plnc.identical'(Left, Right))
    ;   Body \= _:_,
        'plnc.is_dynamic'(Body, [])
    ->  Forcing = ('plnc.stored'(Body, Chosen), call(Chosen))
    ;   Forcing = Body
    ).
