% Prints one line for each query: all that it writes, its answers in order, and what it throws.

print_answers(Solver, Query) :-
    write(Query),
    write(':'),
    Goal =.. [Query, Answer],
    (   catch(call(Solver, Goal), Ball, (print_ball(Ball), fail)),
        write('<'),
        writeq(Answer),
        write('>'),
        fail
    ;   true
    ).

% The call in this error may hold function values, which have no one spelling.
print_ball(error(existence_error(matching_equation, _), _)) :- !, write(thrown(no_equation)).
print_ball(Ball) :- write(thrown(Ball)).

print_all(Solver) :-
    forall(query(Query), (print_answers(Solver, Query), nl)).

% As print_all/1, but a query that needs too many inferences or prints too much is left out. For SWI-Prolog only.
print_affordable(Solver, Limit) :-
    % The limit must not strike while a library is being loaded.
    maplist(member, [_], [[loaded]]),
    forall(query(Query), print_if_affordable(Solver, Limit, Query)).

print_if_affordable(Solver, Limit, Query) :-
    with_output_to(string(Line), call_with_inference_limit(print_answers(Solver, Query), Limit, Outcome)),
    (   (   sub_atom(Line, _, _, _, inference_limit_exceeded)
        ;   Outcome == inference_limit_exceeded
        ;   sub_atom(Line, 4000, _, _, _)
        )
    ->  true
    ;   write(Line),
        nl
    ).
