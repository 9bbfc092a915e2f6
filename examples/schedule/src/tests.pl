:- notation(functional).
:- use_module(schedule).
:- use_module(tasks).

:- begin_tests(schedule).

test(blank_lines_are_skipped, Tasks == [task(a, 1, []), task(b, 2, [a])]) :-
    Tasks = tasks("a 1\n\n b  2 a\n").

test(a_task_needs_a_duration, throws(schedule(no_duration(a)))) :-
    _ = tasks("a b").

test(a_task_waits_for_the_last_of_its_needs, Chart == [(b, '##'), (a, '#'), (c, '..#')]) :-
    Chart = chart("a 1\nb 2\nc 1 a b").

test(a_cycle_is_reported, throws(schedule(stuck([a, b])))) :-
    _ = chart("a 1 b\nb 1 a").

:- end_tests(schedule).
