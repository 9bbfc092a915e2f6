% Prints a line for a goal's first solution: its inferences, the choice points that it leaves, and its answer.
% The goal runs once beforehand, so that loading libraries and building indexes are not counted.

print_cost(Closure) :-
    \+ \+ call(Closure, _),
    prolog_current_choice(Before),
    statistics(inferences, Start),
    call(Closure, Answer),
    statistics(inferences, End),
    prolog_current_choice(After),
    choices_between(After, Before, Choices),
    !,
    Inferences is End - Start,
    format('~d ~d ~q~n', [Inferences, Choices, Answer]).

choices_between(Newer, Older, Count) :-
    (   Newer == Older
    ->  Count = 0
    ;   prolog_choice_attribute(Newer, parent, Parent),
        choices_between(Parent, Older, Others),
        Count is Others + 1
    ).
