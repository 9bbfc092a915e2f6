% The source of each stored output. It offers and takes lazy data and function values, and uses the prelude.

multiples(N, Result) :-
    'lazy_prelude.from'(1, From1),
    'lazy_prelude.map_by'('multiples/2.fun1'(N), From1, Result).

'multiples/2.fun1'(N, X, Result) :-
    Result is X * N.

scaler(N, 'scaler/2.fun1'(N)).

'scaler/2.fun1'(N, X, Result) :-
    Result is X * N.

first_results(Count, F, Stream, Result) :-
    'lazy_prelude.map'(F, Stream, Map1),
    'lazy_prelude.take'(Count, Map1, Result).

applied_twice(F, X, Result) :-
    'plnc.supply'(F, [X], Value1),
    'plnc.at'(F, Value1, Result).

% Run-time support, added by plnc

:- multifile('lazy_prelude.take'/3).
'lazy_prelude.take'(N, Xs, Result) :-
    !,
    (   N > 0
    ->  'lazy_prelude.taken'(Xs, N, Result)
    ;   Result = []
    ).

:- multifile('lazy_prelude.taken'/3).
'lazy_prelude.taken'(Xs, _, Result) :-
    Xs == [],
    !,
    Result = [].
'lazy_prelude.taken'([], _, []).
'lazy_prelude.taken'([X|Xs], N, Result) :-
    !,
    Result = [X|'$lazy'(_, _, 'lazy_prelude.taken/3.lazy1'(N, Xs))].

:- multifile('lazy_prelude.taken/3.lazy1'/3).
'lazy_prelude.taken/3.lazy1'(N, Xs, Result) :-
    !,
    (   N > 1
    ->  (   nonvar(Xs),
            Xs = '$lazy'(Done1, Xs1, Closure1),
            var(Done1)
        ->  Done1 = true,
            call(Closure1, Xs1)
        ;   'plnc.force'(Xs, Xs1)
        ),
        N1 is N - 1,
        'lazy_prelude.taken'(Xs1, N1, Result)
    ;   Result = []
    ).

:- multifile('lazy_prelude.map'/3).
'lazy_prelude.map'(F, Xs, Result) :-
    !,
    'plnc.closure'(F, 1, Value1),
    'lazy_prelude.map_by'(Value1, Xs, Result).

:- multifile('lazy_prelude.map_by'/3).
'lazy_prelude.map_by'(_, Xs, Result) :-
    Xs == [],
    !,
    Result = [].
'lazy_prelude.map_by'(_, [], []).
'lazy_prelude.map_by'(F, [X|Xs], Result) :-
    !,
    Result = [Call1|'$lazy'(_, _, 'lazy_prelude.map_by/3.lazy1'(F, Xs))],
    call(F, X, Call1).

:- multifile('lazy_prelude.map_by/3.lazy1'/3).
'lazy_prelude.map_by/3.lazy1'(F, Xs, Result) :-
    !,
    (   nonvar(Xs),
        Xs = '$lazy'(Done1, Xs1, Closure1),
        var(Done1)
    ->  Done1 = true,
        call(Closure1, Xs1)
    ;   'plnc.force'(Xs, Xs1)
    ),
    'lazy_prelude.map_by'(F, Xs1, Result).

:- multifile('lazy_prelude.from'/2).
'lazy_prelude.from'(N, Result) :-
    !,
    Result = [N|'$lazy'(_, _, 'lazy_prelude.from/2.lazy1'(N))].

:- multifile('lazy_prelude.from/2.lazy1'/2).
'lazy_prelude.from/2.lazy1'(N, Result) :-
    !,
    N1 is N + 1,
    'lazy_prelude.from'(N1, Result).

% A suspension is '$lazy'(Done, Value, Closure). Done is `true` once it has run, or `again` if it is not shared.
:- multifile('plnc.force'/2).
'plnc.force'(Term, Value) :-
    !,
    (   nonvar(Term),
        Term = '$lazy'(Done, Result, Closure)
    ->  (   var(Done)
        ->  Done = true,
            Value = Result,
            call(Closure, Result)
        ;   Done == true
        ->  Value = Result
        ;   call(Closure, Value)
        )
    ;   Value = Term
    ).

:- multifile(nf/2).
nf(Term, Normal) :-
    !,
    'plnc.nf'(Term, Finished),
    Normal = Finished.

% Forces everything, in constant stack along the last argument.
:- multifile('plnc.nf'/2).
'plnc.nf'(Held, Normal) :-
    !,
    'plnc.force'(Held, Term),
    (   nonvar(Term),
        Term = [Item|Items]
    ->  Normal = [Item1|Items1],
        'plnc.nf'(Item, Item1),
        'plnc.nf'(Items, Items1)
    ;   compound(Term),
        arg(1, Term, _)
    ->  functor(Term, Name, Arity),
        functor(Normal, Name, Arity),
        'plnc.nf_from'(1, Arity, Term, Normal)
    ;   Normal = Term
    ).

:- multifile('plnc.nf_from'/4).
'plnc.nf_from'(At, Arity, Term, Normal) :-
    !,
    arg(At, Term, Part),
    arg(At, Normal, Part1),
    (   At == Arity
    ->  'plnc.nf'(Part, Part1)
    ;   'plnc.nf'(Part, Part1),
        Next is At + 1,
        'plnc.nf_from'(Next, Arity, Term, Normal)
    ).

% As apply, but what is neither function nor predicate takes its arguments one by one.
:- multifile('plnc.supply'/3).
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
:- multifile('plnc.at'/3).
'plnc.at'(Function, Argument, Result) :-
    !,
    'plnc.extend'(Function, [Argument], Term, Meaning),
    (   (   Meaning == unknown
        ;   Meaning == arithmetic,
            Term = term(_, Sign, [_]),
            (   Sign == (+)
            ;   Sign == (-)
            )
        )
    ->  'plnc.compute'(constructor, Term, Result)
    ;   'plnc.compute'(Meaning, Term, Result)
    ).

% Something that call/N can give Count arguments and a result, decided once for a whole list.
:- multifile('plnc.closure'/3).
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

:- multifile('plnc.curried'/3).
'plnc.curried'(Function, X, Result) :-
    !,
    'plnc.supply'(Function, [X], Result).

:- multifile('plnc.curried'/4).
'plnc.curried'(Function, X, Y, Result) :-
    !,
    'plnc.supply'(Function, [X, Y], Result).

% Gives term(Module, Name, Arguments), where Module is [] or [M], and what that term means.
:- multifile('plnc.extend'/4).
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

:- multifile('plnc.unqualify'/4).
'plnc.unqualify'(Term, Outer, Module, Plain) :-
    !,
    (   nonvar(Term),
        Term = Inner:Rest
    ->  'plnc.unqualify'(Rest, [Inner], Module, Plain)
    ;   Module = Outer,
        Plain = Term
    ).

:- multifile('plnc.qualify'/3).
'plnc.qualify'([], Term, Term) :-
    !.
'plnc.qualify'([Module], Term, Module:Term) :-
    !.

:- multifile('plnc.meaning'/4).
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
:- multifile('plnc.is_constructor'/2).
'plnc.is_constructor'(Name, Arity) :-
    !,
    (   Arity == 2,
        (   Name == ('.')
        ;   Name == (',')
        ;   functor([_|_], Name, 2)
        )
    ->  true
    ;   'plnc.constructor'(Name, Arity)
    ->  true
    ;   current_predicate(constructor/2),
        Rule =.. [constructor, Name, Arity],
        call(Rule)
    ->  true
    ).

% Trealla calls every static predicate built in, this one too.
:- multifile('plnc.is_defined'/3).
'plnc.is_defined'(Module, Name, Arity) :-
    !,
    atom(Name),
    'plnc.qualify'(Module, Name/Arity, Indicator),
    current_predicate(Indicator),
    functor(Head, Name, Arity),
    (   predicate_property(Head, built_in)
    ->  predicate_property('plnc.is_defined'(_, _, _), built_in)
    ;   true
    ).

:- multifile('plnc.built_in'/1).
'plnc.built_in'(term(_, Name, Arguments)) :-
    !,
    atom(Name),
    Head =.. [Name, _|Arguments],
    functor(Head, _, Arity),
    functor(General, Name, Arity),
    (   predicate_property(General, built_in)
    ->  true
    ;   catch(predicate_property(General, defined), _, fail)
    ).

:- multifile('plnc.compute'/3).
'plnc.compute'(constructor, term(Module, Name, Arguments), Result) :-
    !,
    (   Name == ('.'),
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

:- multifile('plnc.append'/3).
'plnc.append'([], Items, Items) :-
    !.
'plnc.append'([Item|Items], Rest, [Item|All]) :-
    !,
    'plnc.append'(Items, Rest, All).

:- multifile('plnc.count'/3).
'plnc.count'([], Count, Count) :-
    !.
'plnc.count'([_|Items], Before, Count) :-
    !,
    Next is Before + 1,
    'plnc.count'(Items, Next, Count).

% Functions whose name alone would mean something else.
:- multifile('plnc.function'/3).

% Constructors that are declared by `fun` or `lazy`.
:- multifile('plnc.constructor'/2).

% Comparisons, ISO's arithmetic, and the target's own.
:- multifile('plnc.operation'/3).
'plnc.operation'(<, 2, comparison).
'plnc.operation'(=<, 2, comparison).
'plnc.operation'(>, 2, comparison).
'plnc.operation'(>=, 2, comparison).
'plnc.operation'(=:=, 2, comparison).
'plnc.operation'(=\=, 2, comparison).
'plnc.operation'(==, 2, comparison).
'plnc.operation'(\==, 2, comparison).
'plnc.operation'(@<, 2, comparison).
'plnc.operation'(@=<, 2, comparison).
'plnc.operation'(@>, 2, comparison).
'plnc.operation'(@>=, 2, comparison).
'plnc.operation'(*, 2, arithmetic).
'plnc.operation'(**, 2, arithmetic).
'plnc.operation'(+, 1, arithmetic).
'plnc.operation'(+, 2, arithmetic).
'plnc.operation'(-, 1, arithmetic).
'plnc.operation'(-, 2, arithmetic).
'plnc.operation'(/, 2, arithmetic).
'plnc.operation'(//, 2, arithmetic).
'plnc.operation'(/\, 2, arithmetic).
'plnc.operation'(<<, 2, arithmetic).
'plnc.operation'(>>, 2, arithmetic).
'plnc.operation'(\, 1, arithmetic).
'plnc.operation'(\/, 2, arithmetic).
'plnc.operation'(^, 2, arithmetic).
'plnc.operation'(abs, 1, arithmetic).
'plnc.operation'(acos, 1, arithmetic).
'plnc.operation'(acosh, 1, target).
'plnc.operation'(asin, 1, arithmetic).
'plnc.operation'(asinh, 1, target).
'plnc.operation'(atan, 1, arithmetic).
'plnc.operation'(atan, 2, target).
'plnc.operation'(atan2, 2, arithmetic).
'plnc.operation'(atanh, 1, target).
'plnc.operation'(ceil, 1, target).
'plnc.operation'(ceiling, 1, arithmetic).
'plnc.operation'(copysign, 2, target).
'plnc.operation'(cos, 1, arithmetic).
'plnc.operation'(cosh, 1, target).
'plnc.operation'(cputime, 0, target).
'plnc.operation'(dec, 1, target).
'plnc.operation'(denominator, 1, target).
'plnc.operation'(div, 2, arithmetic).
'plnc.operation'(e, 0, target).
'plnc.operation'(epsilon, 0, target).
'plnc.operation'(erf, 1, target).
'plnc.operation'(erfc, 1, target).
'plnc.operation'(eval, 1, target).
'plnc.operation'(exp, 1, arithmetic).
'plnc.operation'(float, 1, arithmetic).
'plnc.operation'(float_fractional_part, 1, arithmetic).
'plnc.operation'(float_integer_part, 1, arithmetic).
'plnc.operation'(floor, 1, arithmetic).
'plnc.operation'(gcd, 2, target).
'plnc.operation'(getbit, 2, target).
'plnc.operation'(inc, 1, target).
'plnc.operation'(inf, 0, target).
'plnc.operation'(integer, 1, target).
'plnc.operation'(lcm, 2, target).
'plnc.operation'(lgamma, 1, target).
'plnc.operation'(log, 1, arithmetic).
'plnc.operation'(log, 2, target).
'plnc.operation'(log10, 1, target).
'plnc.operation'(lsb, 1, target).
'plnc.operation'(max, 2, arithmetic).
'plnc.operation'(min, 2, arithmetic).
'plnc.operation'(mod, 2, arithmetic).
'plnc.operation'(msb, 1, target).
'plnc.operation'(nan, 0, target).
'plnc.operation'(nexttoward, 2, target).
'plnc.operation'(numerator, 1, target).
'plnc.operation'(pi, 0, arithmetic).
'plnc.operation'(popcount, 1, target).
'plnc.operation'(powm, 3, target).
'plnc.operation'(random, 1, target).
'plnc.operation'(random_float, 0, target).
'plnc.operation'(rational, 1, target).
'plnc.operation'(rationalize, 1, target).
'plnc.operation'(rdiv, 2, target).
'plnc.operation'(rem, 2, arithmetic).
'plnc.operation'(round, 1, arithmetic).
'plnc.operation'(roundtoward, 2, target).
'plnc.operation'(sign, 1, arithmetic).
'plnc.operation'(sin, 1, arithmetic).
'plnc.operation'(sinh, 1, target).
'plnc.operation'(sqrt, 1, arithmetic).
'plnc.operation'(tan, 1, arithmetic).
'plnc.operation'(tanh, 1, target).
'plnc.operation'(truncate, 1, arithmetic).
'plnc.operation'(xor, 2, arithmetic).

% Has a clause if the program is lazy.
:- multifile('plnc.finisher'/1).
'plnc.finisher'('plnc.nf').

% Built-ins that need lazy data finished.
:- multifile('plnc.walks'/2).
