% A goal that is built at run time keeps a call inside the goal argument of an autoloaded predicate.
% engines: swipl
noisy(X) = X :- write(in).
main :-
    Goal = with_output_to_codes(write(noisy(1)), Codes), ?Goal,
    atom_codes(Atom, Codes), write(got(Atom)), nl.
%> got(in1)
