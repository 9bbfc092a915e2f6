% Reads back the clauses of SWI-Prolog's library. A file of samples holds these terms:
%
%   operator(Priority, Type, Names).
%   same(Count, Place).              the next Count terms must be variants

check_files([]) :-
    write(checked), nl.
check_files([File|Files]) :-
    open(File, read, Stream),
    findall(op(P, T, N), current_op(P, T, N), Before),
    repeat,
    read(Stream, Order),
    obey(Order, Stream),
    Order == end_of_file,
    !,
    close(Stream),
    findall(op(P, T, N), current_op(P, T, N), After),
    forall(( member(op(P, T, N), After), \+ memberchk(op(P, T, N), Before) ), op(0, T, N)),
    forall(( member(op(P, T, N), Before), \+ current_op(P, T, N) ), op(P, T, N)),
    check_files(Files).

obey(end_of_file, _).
obey(operator(Priority, Type, Names), _) :-
    catch(op(Priority, Type, Names), _, true).
obey(same(Count, Place), Stream) :-
    findall(Term, ( between(1, Count, _), next_term(Stream, Term) ), [First|Others]),
    (   First = unreadable(_)
    ->  write(unreadable(Place)), nl
    ;   member(Other, Others),
        \+ ( subsumes_term(First, Other), subsumes_term(Other, First) )
    ->  write(misread(Place)), nl
    ;   true
    ).

next_term(Stream, Result) :-
    (   current_prolog_flag(dialect, swi)
    ->  Options = [quasi_quotations(_)]
    ;   Options = []
    ),
    catch(( read_term(Stream, Term, Options), Result = read(Term) ), Error, Result = unreadable(Error)).
