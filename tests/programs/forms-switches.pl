% Ordered equations and symbolic arithmetic, and where each ends.
show(X) :- write(X), nl.
structure Symbolic = struct
    :- equations(ordered).
    :- arithmetic(off).
    fun x:0.
    d(x) = 1.
    d(U + V) = d(U) + d(V).
    d(U * V) = d(U) * V + U * d(V).
    d(N) = 0 :- number(N).
    area(W, H) = ~ (W * H) - cm(W > H).
    fun cm:1.
end.
both(_) = 1 + 1.
both(_) = 3.
:- equations(ordered).
first(Xs) = X :- member(X, Xs), X > 1.
first([]) = none.
side(N) = minus :- N < 0.
side(_) = plus.
tried(Goal) :- catch(( Goal -> show(yes) ; show(no) ), error(existence_error(matching_equation, Call), _), show(Call)).
main :- ?show(Symbolic/d(^(^(2 * Symbolic/x) + 1))), ?show(Symbolic/area(2, 3)), ?show(findall(both(x))),
    ?show(findall(first([1, 2, 3]))), tried(first([1], _)), tried(side(-1, plus)).
%> 0*Symbolic/x+2*1+0
%> 6-Symbolic/cm(false)
%> [2,3]
%> [2]
%> first([1])
%> no
