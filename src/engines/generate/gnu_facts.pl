% Prints what GNU Prolog has, in the format of swi_facts.pl.
print_system :-
    current_prolog_flag(version, Version),
    report(version, '', Version, ''),
    forall(current_op(Priority, Type, Name), report(operator, Name, Priority, Type)),
    forall(evaluable(Name, Arity), report(evaluable, Name, Arity, '')),
    forall(( predicate_property(Head, built_in), functor(Head, Name, Arity) ),
           ( report(built_in, Name, Arity, ''), report(reserved, Name, Arity, '') )).

report(Kind, Name, Number, Detail) :-
    format('~a\t\t~a\t~d\t~a~n', [Kind, Name, Number, Detail]).

% It cannot list its arithmetic functors, but their names are among its atoms.
evaluable(Name, Arity) :-
    current_atom(Name),
    Name \== '.',
    member(Arguments, [[], [2], [2, 2], [2, 2, 2]]),
    Term =.. [Name|Arguments],
    functor(Term, _, Arity),
    catch(( _ is Term -> true ; true ), error(Error, _), Error \= type_error(evaluable, _)).
