% What replaces a predicate of the run-time support under `--target swi`.

% A suspension is '$lazy'(Done, Value, Closure). Once it has run, it lets go of its closure.
'plnc.force'(Term, Value) :-
    !,
    (   nonvar(Term),
        Term = '$lazy'(Done, Result, Closure)
    ->  (   var(Done)
        ->  Done = true,
            Value = Result,
            setarg(3, Term, []),
            call(Closure, Result)
        ;   Done == true
        ->  Value = Result
        ;   call(Closure, Value)
        )
    ;   Value = Term
    ).
