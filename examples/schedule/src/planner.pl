% Starts each task as soon as those that it needs are done. The order breaks ties between tasks that are ready.

:- module(planner, []).
:- notation(functional).
:- equations(ordered).
:- use_module(library(prelude)).
:- use_module(library(plnc/lists)).
:- use_module(library(plnc/containers)).

pervasive fun task:3, slot:3, schedule:1, stuck:1.

functor Planner(Order : ORDER) = struct
    structure Ends = Map(Standard).
    structure Ready = Heap(Order).

    plan(Tasks) = planned(Tasks, Ends/empty()).

    planned([], _) = [].
    planned(Tasks, Ends) = [slot(Name, Start, End)|planned(Others, Ends/put(Name, End, Ends))] :-
        Ready/pop(Ready/fromList(filter(is_ready(Ends), Tasks)), task(Name, Days, Needs), _),
        Start = maximum([0|[Ends/get(Need, Ends) || Need <- Needs]]),
        End = Start + Days,
        Others = [Task || Task <- Tasks, Task \= task(Name, _, _)].
    planned(Tasks, _) = throw(schedule(stuck([Name || task(Name, _, _) <- Tasks]))).

    is_ready(Ends, task(_, _, Needs)) :- forall(member(Need, Needs), Ends/has(Need, Ends)).
end.
