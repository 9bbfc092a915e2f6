% Run-time support that remembers what function values mean. support_lazy.pl says what all the support must keep to.

% Applies a function that is not known to be direct. Way is the predicate that can apply any.
'plnc.learn'(Function, Added, Way, Result) :-
    !,
    'plnc.count'(Added, 0, Count),
    (   'plnc.check'(Function, Count)
    ->  true
    ;   true
    ),
    (   Way == 'plnc.at'
    ->  Added = [Argument],
        'plnc.at'(Function, Argument, Result)
    ;   Way == 'plnc.apply'
    ->  'plnc.apply'(Function, Added, Result)
    ;   'plnc.supply'(Function, Added, Result)
    ).

% Notes whether call/N can give Count arguments and a result to any function of that name and arity.
% Nothing is certain while constructor/2 or the function can change.
'plnc.check'(Function, Count) :-
    !,
    callable(Function),
    (   Function = Module:Plain
    ->  atom(Module),
        callable(Plain),
        Plain \= _:_
    ;   Module = [],
        Plain = Function
    ),
    \+ 'plnc.checked'(Plain, Module, Count, _),
    \+ ( current_predicate(constructor/2), predicate_property(constructor(_, _), (dynamic)) ),
    'plnc.closure'(Function, Count, Closure),
    functor(Plain, Name, Arity),
    functor(General, Name, Arity),
    All is Arity + Count + 1,
    functor(Head, Name, All),
    (   Function == Plain
    ->  Called = Head
    ;   Called = Module:Head
    ),
    (   ( Closure \== Function ; predicate_property(Called, (dynamic)) )
    ->  assertz('plnc.checked'(General, Module, Count, false))
    ;   Function == Plain
    ->  assertz('plnc.direct'(General, Count))
    ;   'plnc.checked'(_, _, _, true)
    ->  assertz('plnc.checked'(General, Module, Count, true))
    ;   assertz('plnc.checked'(General, Module, Count, true)),
        assertz(('plnc.direct'(M:F, N) :- atom(M), nonvar(F), 'plnc.checked'(F, M, N, true)))
    ).
