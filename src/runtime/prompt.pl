% The engine's side of --run and --repl. plnc puts prompt_swi.pl or prompt_gnu.pl before this file, and
% prompt_answer.pl after it. GNU Prolog has no modules, hence the prefix on every name.
%
% plnc sends one term at a time on descriptor 3, and gets one line back on descriptor 4:
%
%   done          the command is carried out, or the query has no more answers
%   answer TEXT   an answer that others may follow; plnc then sends `next` or `stop`
%   last TEXT     an answer that leaves no choice
%   error TEXT    an exception that nothing caught
%
% The standard streams are left to the program.

plnc_serve :-
    plnc_set_up,
    plnc_open('/dev/fd/3', read, _, [alias(plnc_commands)]),
    plnc_open('/dev/fd/4', write, _, [alias(plnc_replies)]),
    repeat,
    read(plnc_commands, Command),
    catch(plnc_obey(Command), Ball, plnc_reply_error(Ball)),
    fail.

plnc_obey(end_of_file) :-
    !,
    halt(0).
plnc_obey(query(Module, File)) :-
    !,
    plnc_in(Module, retractall('plnc.query'(_))),
    plnc_in(user, retractall('plnc.fault'(_, _, _, _))),
    plnc_clauses_in(File, Module, Clauses),
    plnc_assert_all(Clauses, Module),
    plnc_answer_all(Module).
plnc_obey(define(Module, File)) :-
    !,
    plnc_clauses_in(File, Module, Clauses),
    plnc_try_all(Clauses, Module),
    plnc_remove_all(Clauses, Module),
    plnc_assert_all(Clauses, Module),
    plnc_reply(done, true).
plnc_obey(explain(Module, Outcome)) :-
    !,
    (   plnc_in(Module, 'plnc.finding'(Outcome, Words)),
        plnc_reply(answer, plnc_in(Module, 'plnc.say'(Words, plnc_replies))),
        read(plnc_commands, next),
        fail
    ;   plnc_reply(done, true)
    ).
plnc_obey(Command) :-
    (   plnc_load_step(Command)
    ->  plnc_reply(done, true)
    ;   throw(failed(Command))
    ).

plnc_clauses_in(File, Module, Clauses) :-
    plnc_open(File, read, Stream, []),
    catch(plnc_read_all(Stream, Module, Clauses), Ball, true),
    close(Stream),
    (   nonvar(Ball)
    ->  throw(Ball)
    ;   true
    ).

plnc_read_all(Stream, Module, Clauses) :-
    plnc_read(Stream, Module, Clause),
    (   Clause == end_of_file
    ->  Clauses = []
    ;   Clauses = [Clause|Others],
        plnc_read_all(Stream, Module, Others)
    ).

plnc_assert_all([], _).
plnc_assert_all([Clause|Clauses], Module) :-
    plnc_in(Module, assertz(Clause)),
    plnc_assert_all(Clauses, Module).

% A body that the engine refuses must not cost the old definition.
plnc_try_all([], _).
plnc_try_all([Clause|Clauses], Module) :-
    (   Clause = (_ :- Body)
    ->  plnc_in(Module, (assertz(('plnc.query'(_) :- Body)), retractall('plnc.query'(_))))
    ;   true
    ),
    plnc_try_all(Clauses, Module).

plnc_remove_all([], _).
plnc_remove_all([Clause|Clauses], Module) :-
    (   Clause = (Head :- _)
    ->  true
    ;   Head = Clause
    ),
    functor(Head, Name, Arity),
    plnc_remove(Module, Name, Arity),
    plnc_remove_all(Clauses, Module).

plnc_answer_all(Module) :-
    plnc_call_det(plnc_answer(Module, Bindings), Det),
    (   Det == true
    ->  plnc_reply(last, plnc_write_answer(Module, Bindings))
    ;   plnc_reply(answer, plnc_write_answer(Module, Bindings)),
        read(plnc_commands, Command),
        Command \== next,
        plnc_reply(done, true)
    ),
    !.
plnc_answer_all(_) :-
    plnc_reply(done, true).

% Forcing is part of the search: a suspension may fail, or have several values.
plnc_answer(Module, Shown) :-
    plnc_in(Module, 'plnc.query'(Bindings)),
    plnc_show_bindings(Bindings, Module, Shown).

plnc_reply_error(Ball) :-
    plnc_reply(error, plnc_write_ball(Ball)).

% What the program printed comes first, and the answer starts a line.
plnc_reply(Kind, Write) :-
    (   Kind \== done,
        line_position(user_output, Column),
        Column > 0
    ->  nl(user_output)
    ;   true
    ),
    catch(flush_output(user_output), _, true),
    plnc_put(Kind),
    plnc_put(' '),
    catch(Write, _, plnc_put(...)),
    nl(plnc_replies),
    flush_output(plnc_replies).

plnc_put(Text) :-
    write(plnc_replies, Text).
