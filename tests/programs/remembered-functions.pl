% What `apply` has learnt of a function value holds for that name, arity and number of arguments only.
:- notation(functional).
add(A, B) = A + B.
fun pair:2.
on(F, X) = apply(F, X).
at(F, X) = F @ X.
main :-
    Row = [on(add(1), 2), at(at(add, 3), 3), at(add, 1), on(pair(1), 2), on(abs, -4), on(add(5), 2), at(add, 2)],
    write(Row), nl,
    catch(on(_, 1, _), Ball, (functor(Ball, Name, _), write(Name), nl)).
%> [3,6,add(1),pair(1,2),4,7,add(2)]
%> funcname_error
