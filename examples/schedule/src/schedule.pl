% Reads tasks from standard input, and draws when each can be done.

:- module(schedule, [main/0, chart//1]).
:- notation(functional).
:- use_module(library(prelude)).
:- use_module(library(plnc/lists)).
:- use_module(planner).
:- use_module(tasks).

structure LongestFirst = Planner(struct before(A, B) :- arg(2, A, DaysA), arg(2, B, DaysB), DaysA > DaysB. end).

chart(Text) = [(Name, bar(Start, End)) || slot(Name, Start, End) <- sortOn(start, LongestFirst/plan(tasks(Text)))].

start(slot(_, Start, _)) = Start.

bar(Start, End) = ~atom_chars(~, app(replicate(Start, '.'), replicate(End - Start, '#'))).

main :-
    read_string(user_input, _, Text),
    catch(forall(member((Name, Bar), chart(Text)), format('~w~t~12|~w~n', [Name, Bar])),
          schedule(Fault),
          ( format(user_error, 'schedule: ~w~n', [Fault]), halt(1) )).
