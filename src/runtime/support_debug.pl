% Run-time support for `--debug`. support_lazy.pl says what all the support must keep to.
%
% Its records are asserted, as they must outlast backtracking. Calls are numbered as they start.
%
%   'plnc.fault'(Outcome, Call, Shown, Site)   the latest fault, and then the calls around it, innermost first.
%                                              Outcome is `failed` or thrown(Ball).

% A call of a predicate, a function or a non-terminal.
'plnc.traced'(Closure, Arguments, Site) :-
    !,
    'plnc.watch'(Closure, Arguments, [], Site).

'plnc.traced'(Closure, Arguments, Site, Result) :-
    !,
    'plnc.watch'(Closure, Arguments, [Result], Site).

'plnc.traced'(Closure, Arguments, Site, List, Rest) :-
    !,
    'plnc.watch'(Closure, Arguments, [List, Rest], Site).

'plnc.watch'(Closure, Arguments, Added, Site) :-
    !,
    'plnc.unqualify'(Closure, [], Module, Plain),
    Plain =.. Start,
    'plnc.append'(Arguments, Added, Others),
    'plnc.append'(Start, Others, Parts),
    Term =.. Parts,
    'plnc.qualify'(Module, Term, Goal),
    'plnc.next_call'(Call),
    (   catch('plnc.call_det'(Goal, Det), Ball, 'plnc.unwind'(Ball, Call, Arguments, Site)),
        'plnc.forget_since'(Call),
        (   Det == true
        ->  !
        ;   (   true
            ;   'plnc.records'(assertz('plnc.answered'(Call))),
                fail
            )
        )
    ;   'plnc.note_failure'(Call, Arguments, Site),
        fail
    ).

'plnc.next_call'(Call) :-
    !,
    (   'plnc.records'(retract('plnc.calls'(Last)))
    ->  Call is Last + 1
    ;   Call = 1
    ),
    'plnc.records'(asserta('plnc.calls'(Call))).

% Binds Det if the engine can tell that no choice is left, so that tracing adds none either.
'plnc.call_det'(Goal, Det) :-
    !,
    (   'plnc.dialect'(swi)
    ->  Test =.. [call_cleanup, Goal, Det = true]
    ;   'plnc.dialect'(gprolog)
    ->  Test =.. [call_det, Goal, Det]
    ;   Test = Goal
    ),
    call(Test).

'plnc.dialect'(Dialect) :-
    !,
    catch(current_prolog_flag(dialect, Dialect), error(_, _), fail).

% Runs a goal on the records. All host modules have them in common.
'plnc.records'(Goal) :-
    !,
    (   'plnc.dialect'(swi)
    ->  call(user:Goal)
    ;   call(Goal)
    ).

% A call that succeeds has made up for whatever went wrong inside it.
'plnc.forget_since'(Call) :-
    !,
    (   'plnc.is_inside'(_, Call)
    ->  'plnc.records'(retractall('plnc.fault'(_, _, _, _)))
    ;   true
    ).

'plnc.is_inside'(Outcome, Call) :-
    !,
    'plnc.records'(clause('plnc.fault'(Found, Inner, _, _), true)),
    !,
    Inner > Call,
    Outcome = Found.

'plnc.note_failure'(Call, Arguments, Site) :-
    !,
    Site = site(Kind, _, _, Use),
    (   'plnc.records'(retract('plnc.answered'(Call)))
    ->  'plnc.records'(retractall('plnc.answered'(Call)))
    ;   Use == tried
    ->  'plnc.forget_since'(Call)
    ;   'plnc.is_inside'(failed, Call)
    ->  'plnc.record'(failed, Call, Arguments, Site)
    ;   Kind == predicate
    ->  true
    ;   'plnc.records'(retractall('plnc.fault'(_, _, _, _))),
        'plnc.record'(failed, Call, Arguments, Site)
    ).

'plnc.unwind'(Ball, Call, Arguments, Site) :-
    !,
    'plnc.clip'(Ball, 4, Mark),
    (   'plnc.is_inside'(thrown(Mark), Call)
    ->  true
    ;   'plnc.records'(retractall('plnc.fault'(_, _, _, _)))
    ),
    'plnc.record'(thrown(Mark), Call, Arguments, Site),
    throw(Ball).

% Only the twenty innermost calls are kept.
'plnc.record'(Outcome, Call, Arguments, Site) :-
    !,
    findall(x, 'plnc.records'(clause('plnc.fault'(_, _, _, _), true)), Kept),
    'plnc.count'(Kept, 0, Count),
    (   Count < 20
    ->  'plnc.clip_all'(Arguments, 5, Shown),
        'plnc.records'(assertz('plnc.fault'(Outcome, Call, Shown, Site)))
    ;   true
    ).

% The top of a term, with `...` for the rest and for what is not computed yet.
'plnc.clip'(Term, Depth, Shown) :-
    !,
    (   var(Term)
    ->  Shown = '$VAR'('_')
    ;   Term = '$lazy'(Done, Value, _)
    ->  ( Done == true, nonvar(Value) -> 'plnc.clip'(Value, Depth, Shown) ; Shown = '...' )
    ;   atom(Term),
        sub_atom(Term, 0, 60, After, Start),
        After > 0
    ->  atom_concat(Start, '...', Shown)
    ;   \+ compound(Term)
    ->  Shown = Term
    ;   Depth > 0,
        Term = [_|_]
    ->  Less is Depth - 1,
        Items is 2 * Depth,
        'plnc.clip_list'(Term, Items, Less, Shown)
    ;   Depth > 0,
        catch(Term =.. [Name|Parts], _, fail),
        atom(Name)
    ->  Less is Depth - 1,
        'plnc.clip_all'(Parts, Less, Clipped),
        Shown =.. [Name|Clipped]
    ;   Shown = '...'
    ).

'plnc.clip_list'(List, Items, Depth, Shown) :-
    !,
    (   nonvar(List),
        List = '$lazy'(Done, Value, _),
        Done == true
    ->  'plnc.clip_list'(Value, Items, Depth, Shown)
    ;   nonvar(List),
        List = [Item|Rest],
        Items > 0
    ->  Shown = [First|Others],
        'plnc.clip'(Item, Depth, First),
        Fewer is Items - 1,
        'plnc.clip_list'(Rest, Fewer, Depth, Others)
    ;   'plnc.clip'(List, 0, Shown)
    ).

'plnc.clip_all'([], _, []) :-
    !.
'plnc.clip_all'([Term|Terms], Depth, [Shown|Others]) :-
    !,
    'plnc.clip'(Term, Depth, Shown),
    'plnc.clip_all'(Terms, Depth, Others).

% Prints why the latest goal failed or threw.
plnc_why :-
    !,
    (   'plnc.finding'(_, Words),
        'plnc.say'(Words, user_output),
        nl(user_output),
        fail
    ;   true
    ).

% Each line of the report.
'plnc.finding'(Outcome, Words) :-
    !,
    ( 'plnc.records'(clause('plnc.fault'(Found, Innermost, _, _), true)) -> Outcome = Found ),
    'plnc.records'(clause('plnc.fault'(_, Call, Shown, site(Kind, Name, Place, _)), true)),
    'plnc.call_in_words'(Kind, Name, Shown, Failure, What),
    ( Call == Innermost, Outcome == failed -> Start = Failure ; Start = 'in ' ),
    ( Place == '' -> End = [] ; End = [' at ', Place] ),
    'plnc.append'([Start|What], End, Words).

'plnc.call_in_words'(Kind, Name, Shown, Failure, Words) :-
    !,
    (   Kind == suspension
    ->  Failure = 'no value comes of ',
        Words = ['the suspended ', Name]
    ;   Kind == lambda
    ->  Failure = 'no value comes of ',
        Words = [Name, ' applied to ', terms(Shown)]
    ;   Kind == application
    ->  Shown = [Function, Added],
        ( Name == 'plnc.at' -> Given = [Added] ; Given = Added ),
        (   callable(Function),
            \+ 'plnc.is_lambda_value'(Function)
        ->  'plnc.unqualify'(Function, [], _, Plain),
            Plain =.. [Called|Own],
            'plnc.append'(Own, Given, Arguments),
            'plnc.call_in_words'(function, Called, Arguments, Failure, Words)
        ;   'plnc.call_in_words'(lambda, terms([Function]), Given, Failure, Words)
        )
    ;   Failure = 'no equation applies to ',
        ( Shown == [] -> Words = [Name] ; Words = [Name, '(', terms(Shown), ')'] )
    ).

'plnc.is_lambda_value'(Term) :-
    !,
    'plnc.unqualify'(Term, [], _, Plain),
    callable(Plain),
    functor(Plain, Name, _),
    atom(Name),
    sub_atom(Name, _, _, _, '.fun'),
    !.

'plnc.say'([], _) :-
    !.
'plnc.say'([Word|Words], Stream) :-
    !,
    (   Word = terms(Terms)
    ->  'plnc.say_terms'(Terms, Stream)
    ;   write(Stream, Word)
    ),
    'plnc.say'(Words, Stream).

'plnc.say_terms'([], _) :-
    !.
'plnc.say_terms'([Term|Terms], Stream) :-
    !,
    (   'plnc.is_lambda_value'(Term)
    ->  write(Stream, 'fun(...)')
    ;   Term == '$VAR'('_')
    ->  write(Stream, '_')
    ;   nonvar(Term),
        Term = (_, _)
    ->  write(Stream, '('), writeq(Stream, Term), write(Stream, ')')
    ;   writeq(Stream, Term)
    ),
    ( Terms == [] -> true ; write(Stream, ', ') ),
    'plnc.say_terms'(Terms, Stream).
