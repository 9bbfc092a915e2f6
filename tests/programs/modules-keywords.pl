% The keywords remain ordinary names everywhere else.
structure(house, brick).
signature(valid).
fun(games).
end.
structure S = struct
    fun end:0, sig:0, fun:1.
    stop(X) :- X = end.
    both(X) :- X = fun(sig).
end.
structure lower = struct p(1). end.
case(facts, X) :- end, structure(house, A), signature(B), fun(C), X = [A, B, C].
%> facts: [brick,valid,games]
case(constants, X) :- S/stop(A), S/both(B), X = [A, B].
%> constants: [S/end,S/fun(S/sig)]
case(atom_name, X) :- lower/p(X).
%> atom_name: 1
case(indicator, X) :- X = lower/2.
%> indicator: lower/2
case(division, X) :- S = 3.0, Y = 2, X is S/Y.
%> division: 1.5
main :- case(Name, X), write(Name), write(': '), write(X), nl, fail.
main.
