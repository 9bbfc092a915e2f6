% Functions beside ordinary Prolog. A `?` before a goal evaluates its arguments.

factorial(0) = 1.
factorial(N) = N * factorial(N - 1) :- N > 0.

squares(Xs) = [X * X || X <- Xs].

main :-
    ?write(factorial(10)), nl,
    ?write(squares([1, 2, factorial(3)])), nl.

% main/0 prints:
%> 3628800
%> [1,4,36]
