% Reads tasks, one a line: a name, the days that it takes, and the tasks that must be done before it.

:- module(tasks, [tasks//1]).
:- notation(functional).
:- equations(ordered).

tasks(Text) = [task_of(Words) || Line <- ~split_string(Text, "\n", " "), Words = words(Line), Words \== []].

words(Line) = [~atom_string(~, Word) || Word <- ~split_string(Line, " \t", ""), Word \== ""].

task_of([Name, Word|Needs]) = task(Name, Days, Needs) :- atom_number(Word, Days), integer(Days), Days > 0.
task_of([Name|_]) = throw(schedule(no_duration(Name))).
