% What prompt.pl needs of GNU Prolog.

% Input is not read ahead, because the rest of it may be queries.
plnc_set_up :-
    set_stream_buffering(user_input, none).

% consult/1 prints its progress among the program's output, so plnc runs the compiler, pl2wam, between these.
plnc_load_step(save_syntax(File)) :-
    write_pl_state_file(File).
plnc_load_step(load(ByteCode)) :-
    load(ByteCode).

plnc_open(File, Mode, Stream, Options) :-
    open(File, Mode, Stream, Options).

% abolish/1 refuses a static predicate. This is what consult/1 uses.
plnc_remove(_, Name, Arity) :-
    '$remove_predicate'(Name, Arity).

plnc_in(_, Goal) :-
    call(Goal).

% A query may hold a number that is too large here. The error would name a temporary file.
plnc_read(Stream, _, Term) :-
    catch(read(Stream, Term), error(syntax_error(_), _),
          ( syntax_error_info(_, _, _, Message), throw(error(syntax_error(Message), _)) )).

plnc_call_det(Goal, Det) :-
    call_det(Goal, Det).

plnc_parts(Term, Name, Arguments) :-
    Term =.. [Name|Arguments].

plnc_constraints(Bindings, Bindings, []).

plnc_write_options(_, []).
