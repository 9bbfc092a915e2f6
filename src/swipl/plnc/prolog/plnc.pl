:- module(plnc, [op(650, fy, ?), op(650, fy, ^), op(650, fy, ^^), op(200, fy, ~), op(200, yfx, @)]).

/** <module> Load .pln files as if they were Prolog

Once this library is loaded, consult/1, use_module/1 and their like find `.pln` files, and compile them with the `plnc`
on PATH. make/0 reloads a file when it changes, or one that it includes or loads. Queries at the top level may use the
notation. The flag `plnc_options` lists more arguments for the compiler.
*/

:- use_module(library(apply)).
:- use_module(library(http/json), [atom_json_dict/3]).
:- use_module(library(lists)).
:- use_module(library(make), [make_reload_file/1]).
:- use_module(library(memfile)).
:- use_module(library(option)).
:- use_module(library(process)).
:- use_module(library(readutil)).
:- use_module(library(terms), [foldsubterms/5]).

:- create_prolog_flag(plnc_options, [], [type(term), keep(true)]).

:- multifile user:prolog_file_type/2, user:prolog_load_file/2, user:expand_query/4.
:- multifile prolog:open_source_hook/3, prolog:make_hook/2, prolog:message//1.
:- dynamic user:prolog_file_type/2.

% The output for a source that is about to be loaded.
:- thread_local waiting/2.
% A loaded source, and the files that it was compiled against with their times.
:- dynamic compiled/2.
% A source that no other source has loaded, and the module that it is loaded into. The latest is last.
:- dynamic asked_for/2.
% A load that has never worked, which SWI-Prolog therefore does not know of.
:- dynamic refused/3.

% It comes first, as money.pl may be an old output of money.pln.
:- initialization((retractall(user:prolog_file_type(pln, prolog)), asserta(user:prolog_file_type(pln, prolog))), now).

% Loading

% Compiling comes before loading starts, which would take the old definitions away. The hook then fails, and so leaves
% the rest to SWI-Prolog.
user:prolog_load_file(Module:Name, Options) :-
    \+ option(stream(_), Options),
    catch(absolute_file_name(Name, Source, [file_type(prolog), access(read), file_errors(fail)]), error(_, _), fail),
    file_name_extension(_, pln, Source),
    note_request(Source, Module, Options),
    option(if(When), Options, true),
    must_load(When, Source),
    \+ prepare(Source),
    keep_old_definitions(Module:Source, Options).

prolog:open_source_hook(Source, Stream, _) :-
    file_name_extension(_, pln, Source),
    retract(waiting(Source, Text)),
    open_output(Text, Stream),
    set_stream(Stream, file_name(Source)).

% Text has a character for each byte, so that a directive in it can still choose the encoding.
open_output(Text, Stream) :-
    new_memory_file(Memory),
    setup_call_cleanup(open_memory_file(Memory, write, Out, [encoding(octet)]), write(Out, Text), close(Out)),
    open_memory_file(Memory, read, Stream, [encoding(utf8), free_on_close(true)]).

% make/0 is what does not register a load.
note_request(Source, Module, Options) :-
    (   ( option(register(false), Options) ; prolog_load_context(source, Loader), compiled(Loader, _) )
    ->  true
    ;   retractall(asked_for(Source, Module)),
        assertz(asked_for(Source, Module))
    ),
    retractall(refused(Source, Module, _)).

must_load(When, Source) :-
    (   source_file_property(Source, modified(Loaded))
    ->  (   When == changed
        ->  time_file(Source, Now),
            Now > Loaded
        ;   When \== not_loaded
        )
    ;   true
    ).

prepare(Source) :-
    compile(Source, [], Text, Files),
    retractall(waiting(Source, _)),
    assertz(waiting(Source, Text)),
    maplist(with_time, Files, Times),
    retractall(compiled(Source, _)),
    assertz(compiled(Source, Times)).

keep_old_definitions(Module:Source, Options) :-
    (   source_file_property(Source, modified(_))
    ->  merge_options([if(not_loaded)], Options, ImportOnly),
        load_files(Module:Source, ImportOnly)
    ;   assertz(refused(Source, Module, Options))
    ).

with_time(File, File-Time) :-
    catch(time_file(File, Time), error(_, _), Time = missing).

% A file is compiled against the declarations of those that it loads, so it is out of date when they change.
prolog:make_hook(after, _) :-
    forall(is_outdated(Source), make_reload_file(Source)),
    forall(( refused(New, Module, Options), exists_file(New) ), load_files(Module:New, Options)),
    fail.

is_outdated(Source) :-
    findall(Each, compiled(Each, _), Sources),
    member(Source, Sources),
    source_file(Source),
    exists_file(Source),
    once(( compiled(Source, Times), member(File-Time, Times), \+ with_time(File, File-Time) )).

% Running the compiler

%!  compile(+Source, +Arguments, -Text, -Files) is semidet.
%
%   Prints plnc's messages, and fails if one is an error. Files are those that Source includes or loads.

compile(Source, Arguments, Text, Files) :-
    setup_call_cleanup(
        maplist(tmp_file(plnc), [Output, Depfile]),
        (   run_plnc(['-o', Output, '--depfile', Depfile|Arguments], Source),
            read_file_to_string(Output, Text, [encoding(octet), bom(false)]),
            files_in_depfile(Depfile, Files)
        ),
        forall(( member(File, [Output, Depfile]), exists_file(File) ), delete_file(File))).

run_plnc(Arguments, Source) :-
    (   absolute_file_name(path(plnc), Command, [access(execute), file_errors(fail)])
    ->  true
    ;   print_message(error, plnc(missing(Source))),
        fail
    ),
    current_prolog_flag(plnc_options, Options),
    findall(Word, ( clause(user:library_directory(Folder), true), atom(Folder), member(Word, ['-I', Folder]) ), Search),
    append([['--target', swi], Options, Search, Arguments,
            ['--keep-lines', '--inline-includes', '--diagnostics', json, '--', Source]], Words),
    setup_call_cleanup(
        process_create(Command, Words, [stdin(null), stderr(pipe(Messages)), process(Process)]),
        ( set_stream(Messages, encoding(utf8)), read_string(Messages, _, Said) ),
        ( close(Messages), process_wait(Process, Status) )),
    split_string(Said, "\n", "", Lines),
    forall(( member(Line, Lines), Line \== "" ), report(Line)),
    (   Status = killed(Signal)
    ->  print_message(error, plnc(killed(Signal)))
    ;   true
    ),
    Status == exit(0).

files_in_depfile(Depfile, Files) :-
    read_file_to_string(Depfile, Text, [encoding(utf8)]),
    split_string(Text, "\n", "", [_Rule|Lines]),
    convlist(file_of_empty_rule, Lines, Files).

file_of_empty_rule(Line, File) :-
    string_codes(Line, Codes),
    Codes \= [0' |_],
    phrase(make_name(Name), Codes),
    !,
    atom_codes(File, Name).

make_name([]) --> ":".
make_name([Code|Codes]) --> ( "\\", [Code], { memberchk(Code, ` \t#:`) } -> [] ; "$$" -> { Code = 0'$ } ; [Code] ),
    make_name(Codes).

% Messages

report(Line) :-
    (   catch(atom_json_dict(Line, Diagnostic, [value_string_as(atom)]), error(_, _), fail),
        is_dict(Diagnostic)
    ->  (   _{severity: warning, code: null} :< Diagnostic
        ->  true  % It is about what Make would do with the depfile.
        ;   get_dict(severity, Diagnostic, Severity),
            print_message(Severity, plnc(diagnostic(Diagnostic)))
        )
    ;   print_message(error, plnc(said(Line)))
    ).

prolog:message(plnc(Message)) --> message(Message).

message(missing(Source)) -->
    [ 'Cannot compile ~w: there is no plnc on PATH'-[Source], nl, 'Install plnc, or add its folder to PATH'-[] ].
message(killed(Signal)) -->
    [ 'plnc was ended by signal ~w'-[Signal] ].
message(said(Line)) -->
    [ '~w'-[Line] ].
message(diagnostic(Diagnostic)) -->
    { _{message: Message, code: Code, notes: Notes, help: Help} :< Diagnostic },
    place(Diagnostic),
    [ '~w'-[Message] ],
    ( { Code == null } -> [] ; [ ' [~w]'-[Code] ] ),
    notes(Notes),
    ( { Help == null } -> [] ; [ nl, '   help: ~w'-[Help] ] ).

notes([]) --> [].
notes([Note|Notes]) -->
    { get_dict(message, Note, Message) },
    [ nl, '   '-[] ], place(Note), [ 'note: ~w'-[Message] ],
    notes(Notes).

place(Where) -->
    (   { _{file: File, line: Line, column: Column} :< Where, \+ file_name_extension(_, query, File) }
    ->  [ '~w:~d:~d: '-[File, Line, Column] ]
    ;   []
    ).

% Queries

% A query is compiled as a little file that goes on from the sources that have been loaded. Each has a name of its own, so
% that its lambdas outlast it.
user:expand_query(Typed, Expanded, Bindings, ExpandedBindings) :-
    callable(Typed),
    \+ is_about_the_session(Typed),
    '$current_typein_module'(Module),
    findall(Source, ( asked_for(Source, Module), source_file(Source), exists_file(Source) ), Sources),
    foldsubterms(earlier_answer, Typed, Query, true, Recall),
    term_variables(Query, Variables),
    flag(plnc_queries, Number, Number + 1),
    atom_concat('query ', Number, Name),
    Head =.. [Name, Variables],
    (   compile_query((Head :- Query), Bindings, Sources, Text)
    ->  \+ ( catch(term_string(Clause, Text, [module(Module)]), error(_, _), fail), Clause =@= (Head :- Query) ),
        setup_call_cleanup(open_output(Text, Stream), load_files(Module:Name, [stream(Stream), silent(true)]),
                           close(Stream)),
        Goal = call(Module:Name, Variables)
    ;   Goal = fail
    ),
    toplevel_variables:expand_query((Recall, Goal), Expanded, Bindings, ExpandedBindings).

% Their arguments name files and predicates, whatever the notation would make of them.
is_about_the_session(Query) :-
    functor(Query, Name, _),
    memberchk(Name, ['[|]', consult, use_module, ensure_loaded, make, edit, listing, spy, nospy, trace, help, apropos,
                     run_tests, set_prolog_flag, halt, end_of_file]).

% The value of `$X` is data, which must not be evaluated again.
earlier_answer(Term, Value, Recall, (Value = Term, Recall)) :-
    subsumes_term($(_), Term),
    arg(1, Term, Name),
    var(Name).

compile_query((Head :- Query), Bindings, Sources, Text) :-
    findall(Word, ( member(Source, Sources), member(Word, ['--continue', '--preload', Source]) ), Arguments),
    Written = [quoted(true), variable_names(Bindings), spacing(next_argument), module(plnc), priority(1100)],
    setup_call_cleanup(
        tmp_file_stream(File, Out, [encoding(utf8), extension(query)]),
        (   format(Out, "~W :- ~W .~n", [Head, Written, Query, Written]),
            close(Out),
            compile(File, ['-Wno-singleton', '-Wno-call-as-data'|Arguments], Text, _)
        ),
        delete_file(File)).
