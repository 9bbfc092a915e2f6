% What a library looks up is matched lazily, and its grammar rules and lambdas get finished lists.
% engines: swipl
:- notation(functional).
:- use_module(library(dcg/basics)).
:- lazy([_|on]).
up(A, B) = { A > B -> [] ; [A|up(A + 1, B)] }.
endless(A) = [A|endless(A + 1)].
number_of(N) --> integer(N).
main :-
    phrase(number_of(N), up(49, 51)), digits(Ds, up(49, 50), _),
    call([[A, B]]>>(A < B), up(1, 2)),
    list_to_assoc([], Empty), put_assoc(k, Empty, endless(1), Streams), get_assoc(k, Streams, [_, Second|_]),
    get_dict(a, _{a: up(1, 2)}, [1, 2]), option(k([1, 2]), [k(up(1, 2))]),
    nb_setval(k, [1, 2]), nb_getval(k, up(1, 2)),
    write([N, Ds, Second]), nl.
%> [123,[49,50],2]
