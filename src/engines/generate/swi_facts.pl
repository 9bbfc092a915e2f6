% Prints what SWI-Prolog has, a fact a line: its kind, owner, name, number and any detail, between tabs.
% It is a module, so that the definitions which it tries out in `user` cannot reach it.
:- module(swi_facts, [print_system/0, print_libraries/0]).
:- set_module(base(system)).
:- use_module(library(lists), []).
:- use_module(library(prolog_xref), []).

print_system :-
    current_prolog_flag(version, Version),
    report(version, '', '', Version, ''),
    forall(own_operator(Priority, Type, Name), report(operator, '', Name, Priority, Type)),
    forall(current_arithmetic_function(Head), report_head(evaluable, '', Head, '')),
    forall(built_in(Head),
           ( declared_marks(system:Head, Marks),
             report_head(built_in, '', Head, Marks),
             ( definable(Head) -> true ; report_head(reserved, '', Head, '') )
           )).

print_libraries :-
    findall(Library-File, library_file(Library, File), Found),
    sort(1, @<, Found, Libraries),
    forall('$in_library'(Name, Arity, File), report_autoloaded(Libraries, Name, Arity, File)),
    forall(( lists:member(Library-File, Libraries), catch(interface(File, Exports, Declared), _, fail) ),
           ( report(library, Library, '', 0, ''),
             forall(lists:member(Export, Exports), report_export(Library, Export, Declared))
           )).

report(Kind, Owner, Name, Number, Detail) :-
    format(user_output, '~w\t~w\t~w\t~w\t~w~n', [Kind, Owner, Name, Number, Detail]).

report_head(Kind, Owner, Head, Detail) :-
    functor(Head, Name, Arity),
    report(Kind, Owner, Name, Arity, Detail).

report_autoloaded(Libraries, Name, Arity, Stem) :-
    (   lists:member(Library-File, Libraries),
        ( File == Stem ; file_name_extension(Stem, _, File) )
    ->  report(autoloaded, Library, Name, Arity, '')
    ;   true
    ).

report_export(Library, op(Priority, Type, Names), _) =>
    forall(( is_list(Names), Names \== [] -> lists:member(Name, Names) ; strip_module(Names, _, Name) ),
           report(operator, Library, Name, Priority, Type)).
report_export(Library, Name//Written, Declared) =>
    Arity is Written + 2,
    report_export(Library, Name/Arity, Declared).
report_export(Library, Name/Arity, Declared) =>
    functor(Head, Name, Arity),
    ( memberchk(Head, Declared) -> marks(Head, Marks) ; Marks = '' ),
    report(export, Library, Name, Arity, Marks).

% The WebAssembly build starts with a library's operators in `user`.
own_operator(Priority, Type, Name) :-
    current_op(Priority, Type, user:Name),
    \+ ( module_property(wasm, exported_operators(Operators)), memberchk(op(Priority, Type, Name), Operators) ).

built_in(Head) :-
    current_predicate(Name, system:Head),
    predicate_property(system:Head, built_in),
    \+ sub_atom(Name, 0, _, _, $),
    Name \== '<meta-call>'.

% In the order in which library(Name) is looked for.
library_file(Library, File) :-
    absolute_file_name(library(.), Root, [file_type(directory), solutions(all), file_errors(fail)]),
    current_prolog_flag(home, Home),
    sub_atom(Root, 0, _, _, Home),
    file_below(Root, Relative),
    file_name_extension(Library, Extension, Relative),
    memberchk(Extension, [pl, qlf]),
    \+ sub_atom(Library, 0, _, _, 'ext/'),
    atomic_list_concat([Root, /, Relative], File),
    \+ ( Extension == qlf, file_name_extension(Stem, qlf, File), file_name_extension(Stem, pl, Source),
         exists_file(Source) ).

file_below(Folder, Relative) :-
    directory_files(Folder, Entries),
    lists:member(Entry, Entries),
    \+ sub_atom(Entry, 0, _, _, '.'),
    atomic_list_concat([Folder, /, Entry], Path),
    (   exists_directory(Path)
    ->  file_below(Path, Rest),
        atomic_list_concat([Entry, /, Rest], Relative)
    ;   Relative = Entry
    ).

% A source is only read, as loading some libraries starts servers. The WebAssembly build has no sources and
% no sockets, so there a library is loaded.
interface(File, Exports, Declared) :-
    file_name_extension(_, pl, File),
    !,
    prolog_xref:xref_public_list(File, File, [exports(Exports), meta(InHeader), silent(true)]),
    setup_call_cleanup(open(File, read, In), findall(Head, declared_in(In, Head), InBody), close(In)),
    lists:append(InBody, InHeader, Declared).
interface(File, Exports, Declared) :-
    '$qlf_module'(File, Info),
    get_dict(module, Info, Module),
    load_files(probe:File, [if(not_loaded), imports([])]),
    module_property(Module, exports(Predicates)),
    ( module_property(Module, exported_operators(Operators)) -> true ; Operators = [] ),
    lists:append(Predicates, Operators, Exports),
    findall(Modes,
            ( lists:member(Name/Arity, Predicates),
              functor(Head, Name, Arity),
              predicate_property(Module:Head, meta_predicate(Modes))
            ),
            Declared).

declared_in(In, Head) :-
    repeat,
    catch(read_term(In, Term, [syntax_errors(quiet)]), _, fail),
    (   Term == end_of_file
    ->  !, fail
    ;   subsumes_term((:- meta_predicate(_)), Term),
        Term = (:- meta_predicate(Heads)),
        conjunct(Heads, Head)
    ).

conjunct((Left, Right), Head) => ( conjunct(Left, Head) ; conjunct(Right, Head) ).
conjunct(Qualified, Head) => strip_module(Qualified, _, Head).

declared_marks(Head, Marks) :-
    ( predicate_property(Head, meta_predicate(Declared)) -> marks(Declared, Marks) ; Marks = '' ).

marks(Declared, Text) :-
    Declared =.. [_|Modes],
    findall(Mark, ( lists:member(Mode, Modes), mark(Mode, Mark) ), Marks),
    atomic_list_concat(Marks, Text).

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
