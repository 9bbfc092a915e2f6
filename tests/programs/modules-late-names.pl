% An evaluable atom stays arithmetic beside a predicate of its name, and within/2 takes a marked goal.
structure S = struct
    pi(digits) :- fail.
    fun digits:0.
    whole(X) :- X is truncate(pi).
    double(X) = X * 2.
end.
case(evaluable, X) :- S/whole(X).
%> evaluable: 3
case(marked, X) :- structure(R, S), within(R, ?X = double(2)).
%> marked: 4
main :- case(Name, X), write(Name), write(': '), write(X), nl, fail.
main.
