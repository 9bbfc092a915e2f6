% What SWI-Prolog autoloads is known, but yields to the program's own names.
% engines: swipl
% flags: -Werror
:- notation(functional).
noisy(X) = X :- write(in).
twice(X) = X * 2.
structure S = struct total(Xs, Sum) :- sumlist(Xs, Sum). end.
base32(X) = own(X).
main :-
    with_output_to_codes(write(noisy(1)), Codes), atom_codes(Atom, Codes), write(got(Atom)), nl,
    lazy_findall(twice(N), member(N, [1, 2]), Found), Found = [A, B|_], write([A, B]), nl,
    S/total([1, 2], Sum), write(Sum), nl,
    write(base32(a)), nl.
%> got(in1)
%> [2,4]
%> 3
%> own(a)
