% Prints the inferences, the seconds and a hash of the answers of call(Function, Answer), or `overflow`.

measure(Function) :-
    statistics(inferences, Inferences0),
    statistics(cputime, Seconds0),
    catch(findall(Answer, call(Function, Answer), Answers), error(resource_error(_), _), fail),
    !,
    statistics(inferences, Inferences1),
    statistics(cputime, Seconds1),
    Inferences is Inferences1 - Inferences0,
    Seconds is Seconds1 - Seconds0,
    variant_sha1(Answers, Hash),
    format('~d ~3f ~w~n', [Inferences, Seconds, Hash]).
measure(_) :-
    writeln(overflow).
