%$ plnc case.pl
%$ plnc --keep-lines case.pl
%$ plnc --canonical case.pl
/* Plain clauses keep their layout. */
plain( X,Y ):-X   =   Y.    % even this

% Above a function.
fib(0) = 0.  fib(1) = 1.    % two on a line
fib(N) =                    % after the head
    fib(N - 1) +            % inside the expression
    fib(N - 2) :-
    /* before the condition */ N > 1.

show(N) :-
    % before a goal
    ?write(fib(N)),
    nl.                     % after the clause
