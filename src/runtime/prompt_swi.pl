% What prompt.pl needs of SWI-Prolog.
:- module(plnc_prompt, []).
% A program's own definitions in `user` must not reach this module.
:- set_module(base(system)).

:- dynamic plnc_compiled/2, plnc_folder/1.
:- multifile prolog:open_source_hook/3, user:prolog_load_file/2.

% Input is not read ahead, because the rest of it may be queries. Output gets a column count of its own.
plnc_set_up :-
    asserta(user:prolog_file_type(pln, prolog)),
    prompt(_, ''),
    set_stream(user_input, buffer(false)),
    set_stream(user_output, record_position(true)).

% Each source is loaded under its own name, so that messages name it and it finds its neighbours; only the text
% comes from the compiled file.
plnc_load_step(search(Folder)) :-
    assertz(plnc_folder(Folder)),
    assertz(user:library_directory(Folder)).
plnc_load_step(substitute(Source, Compiled)) :-
    assertz(plnc_compiled(Source, Compiled)).
plnc_load_step(load(Source, Compiled)) :-
    setup_call_cleanup(
        plnc_open_compiled(Source, Compiled, Stream),
        load_files(user:Source, [stream(Stream)]),
        close(Stream)).

prolog:open_source_hook(Path, Stream, _) :-
    plnc_compiled(Source, Compiled),
    same_file(Source, Path),
    plnc_open_compiled(Path, Compiled, Stream).

% A file that is not beside the one that names it is looked for in the -I folders.
user:prolog_load_file(Module:Name, Options) :-
    \+ memberchk(stream(_), Options),
    Find = [file_type(prolog), access(read), file_errors(fail)],
    \+ absolute_file_name(Name, _, Find),
    plnc_folder(Folder),
    absolute_file_name(Name, Path, [relative_to(Folder)|Find]),
    load_files(Module:Path, Options).

plnc_open_compiled(Source, Compiled, Stream) :-
    open(Compiled, read, Stream, [encoding(utf8), bom(true)]),
    set_stream(Stream, file_name(Source)).

plnc_open(File, Mode, Stream, Options) :-
    open(File, Mode, Stream, [encoding(utf8), bom(false)|Options]).

plnc_remove(Module, Name, Arity) :-
    catch(abolish(Module:Name/Arity), error(_, _), true).

plnc_in(Module, Goal) :-
    call(Module:Goal).

% Goals are expanded as at SWI-Prolog's own prompt, which is what evaluates Dict.key.
plnc_read(Stream, Module, Clause) :-
    read_term(Stream, Term, [module(Module)]),
    (   Term = (Head :- Body)
    ->  expand_goal(Module:Body, Expanded),
        Clause = (Head :- Expanded)
    ;   Clause = Term
    ).

plnc_call_det(Goal, Det) :-
    call_cleanup(Goal, Det = true).

plnc_parts(Term, Name, Arguments) :-
    compound_name_arguments(Term, Name, Arguments).

plnc_constraints(Bindings0, Bindings, Goals) :-
    copy_term(Bindings0, Bindings, Goals).

plnc_write_options(Module, [module(Module)]).
