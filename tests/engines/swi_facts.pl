% Prints what SWI-Prolog has built in, a fact a line: its kind, arity, name and any detail, between tabs.
% It is a module, so that the definitions which it tries out in `user` cannot reach it.
:- module(swi_facts, [print_facts/0]).
:- set_module(base(system)).

print_facts :-
    forall(built_in(Head),
           ( report(built_in, Head, ''),
             report_meta(system:Head),
             ( definable(Head) -> true ; report(reserved, Head, '') )
           )),
    forall(library_predicate(Module:Head),
           ( report(library, Head, ''), report_meta(Module:Head) )),
    forall(current_arithmetic_function(Head), report(evaluable, Head, '')).

report(Kind, Head, Detail) :-
    functor(Head, Name, Arity),
    format('~w\t~w\t~w\t~w~n', [Kind, Arity, Name, Detail]).

built_in(Head) :-
    current_predicate(Name, system:Head),
    predicate_property(system:Head, built_in),
    \+ sub_atom(Name, 0, _, _, $),
    Name \== '<meta-call>'.

library_predicate(Module:Head) :-
    lists:member(Library, [lists, apply, aggregate, pairs, assoc, ordsets, strings, readutil, dcg/basics,
                           dcg/high_order, yall, solution_sequences, error, debug, random, gensym, dif, when,
                           terms, occurs, varnumbers, option, rbtrees, heaps, ugraphs, nb_set, sort, listing,
                           statistics, time, dicts, main, thread]),
    use_module(library(Library), []),
    absolute_file_name(library(Library), File, [file_type(prolog), access(read)]),
    module_property(Module, file(File)),
    module_property(Module, exports(Exports)),
    lists:member(Name/Arity, Exports),
    functor(Head, Name, Arity).

report_meta(Module:Head) :-
    (   predicate_property(Module:Head, meta_predicate(Declared))
    ->  Declared =.. [_|Modes],
        findall(Mark, ( lists:member(Mode, Modes), mark(Mode, Mark) ), Marks),
        atomic_list_concat(Marks, Detail),
        report(meta, Head, Detail)
    ;   true
    ).

mark(Mode, Mark) :-
    (   ( integer(Mode) ; Mode == (^) ) -> Mark = Mode
    ;   Mode == (//) -> Mark = (/)
    ;   Mark = (?)
    ).

% A file can define it without a complaint, and its calls then reach that definition. The call is made only
% once the definition is known to stand, so no built-in runs but one that is compiled in line.
definable(Head) :-
    functor(Head, Name, _),
    (   memberchk(Name, [term_expansion, goal_expansion])
    ->  true
    ;   Head =.. [_|Parameters],
        findall(k, lists:member(_, Parameters), Arguments),
        Call =.. [Name|Arguments],
        format(string(Text), '~k :- system:throw(own).~nprobe :- ~k.~n', [Call, Call]),
        flag(complaints, _, 0),
        setup_call_cleanup(( open_string(Text, Stream), load_files(user:probe, [stream(Stream)]) ),
                           ( flag(complaints, 0, 0),
                             clause(user:Head, system:throw(own)),
                             catch(( user:probe, fail ), Thrown, Thrown == own)
                           ),
                           ( close(Stream), unload_file(probe) ))
    ).

:- multifile user:message_hook/3.
user:message_hook(_, Kind, _) :-
    swi_facts:complaint(Kind).

complaint(Kind) :-
    memberchk(Kind, [error, warning]),
    flag(complaints, _, 1).
