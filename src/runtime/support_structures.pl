% Run-time support for structure references. support_lazy.pl says what all the support must keep to.
% A reference is an atom: the structure's path, or `/` for the top level.

% structure(Reference, Path, From)
'plnc.structure'(Reference, Path, From) :-
    !,
    (   ( var(Path) ; var(From) )
    ->  throw(error(instantiation_error, structure/3))
    ;   Path = Outer/Name
    ->  'plnc.structure'(Inner, Outer, From),
        'plnc.structure'(Reference, Name, Inner)
    ;   'plnc.substructure'(From, Path, Found)
    ->  Reference = Found
    ;   throw(error(existence_error(structure, Path), structure/3))
    ).

'plnc.predicate_term'(Term, Name, Arity, Reference) :-
    !,
    'plnc.constant_term'(predicate, Term, Name, Arity, Reference).

'plnc.function_term'(Term, Name, Arity, Reference) :-
    !,
    'plnc.constant_term'(function, Term, Name, Arity, Reference).

% As functor/3, with the names that a structure has. With no reference, it gives the constant's own structure.
'plnc.constant_term'(Sort, Term, Name, Arity, Reference) :-
    !,
    (   nonvar(Term)
    ->  functor(Term, Renamed, Arity),
        (   'plnc.constant'(Reference, Plain, Arity, Sort, Renamed)
        ->  Name = Plain
        ;   var(Reference)
        ->  Reference = (/),
            Name = Renamed
        ;   \+ 'plnc.constant'(_, _, Arity, _, Renamed),
            'plnc.is_shared'(Reference, Renamed, Arity)
        ->  Name = Renamed
        ;   throw(error(existence_error(Sort, Renamed/Arity), Reference))
        )
    ;   ( var(Name) ; var(Arity) ; var(Reference) )
    ->  throw(error(instantiation_error, Sort/4))
    ;   'plnc.constant'(Reference, Name, Arity, Sort, Renamed)
    ->  functor(Term, Renamed, Arity)
    ;   'plnc.is_shared'(Reference, Name, Arity)
    ->  functor(Term, Name, Arity)
    ;   throw(error(existence_error(Sort, Name/Arity), Reference))
    ).

% within(Reference, Goal)
'plnc.within'(Reference, Goal) :-
    !,
    (   var(Reference)
    ->  throw(error(instantiation_error, within/2))
    ;   'plnc.is_structure'(Reference)
    ->  'plnc.rename'(Goal, Reference, Renamed),
        call(Renamed)
    ;   throw(error(existence_error(structure, Reference), within/2))
    ).

'plnc.rename'(Term, Reference, Renamed) :-
    !,
    (   ( Term == [] ; \+ callable(Term) )
    ->  Renamed = Term
    ;   Term = [Item|Items]
    ->  Renamed = [Item1|Items1],
        'plnc.rename'(Item, Reference, Item1),
        'plnc.rename'(Items, Reference, Items1)
    ;   Term = '$lazy'(_, _, _)
    ->  Renamed = Term
    ;   (   Term = 'plnc.quoted'(Global)
        ->  Global =.. [Name1|Parts]
        ;   Term =.. [Name|Parts],
            functor(Term, _, Arity),
            'plnc.look_up'(Reference, Name, Arity, Name1)
        ),
        'plnc.rename'(Parts, Reference, Parts1),
        Renamed =.. [Name1|Parts1]
    ).

'plnc.look_up'(Reference, Name, Arity, Renamed) :-
    !,
    (   'plnc.constant'(Reference, Name, Arity, _, Found)
    ->  Renamed = Found
    ;   'plnc.is_shared'(Reference, Name, Arity)
    ->  Renamed = Name
    ;   'plnc.constant'(Reference, Name, More, predicate, Found),
        More > Arity
    ->  Renamed = Found
    ;   throw(error(existence_error(constant, Name/Arity), Reference))
    ).

% A name that would need quotes is global, or is another structure's already.
'plnc.is_shared'(Reference, Name, Arity) :-
    !,
    (   ( Reference == (/) ; \+ atom(Name) ; 'plnc.pervasive'(Name, Arity) ; 'plnc.anarchic'(Reference, Name, Arity) )
    ->  true
    ;   atom_chars(Name, Characters),
        \+ ( Characters = [First|Rest], First @>= a, First @=< z, 'plnc.is_word'(Rest) )
    ).

'plnc.is_word'([]) :-
    !.
'plnc.is_word'([Character|Rest]) :-
    !,
    (   (   Character @>= a, Character @=< z
        ;   Character @>= 'A', Character @=< 'Z'
        ;   Character @>= '0', Character @=< '9'
        ;   Character == '_'
        )
    ->  'plnc.is_word'(Rest)
    ).
