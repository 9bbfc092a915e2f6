% Run-time support for lambdas that are translated at run time.
% support_lazy.pl says what all the support must keep to.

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
