% Symbolic differentiation, simplification and polynomial normal form.
:- notation(functional).
:- use_module(library(prelude)).
:- use_module(library(plnc/lists)).
:- equations(ordered).
:- arithmetic(off).

d(X, X) = 1.
d(C, _) = 0 :- atomic(C).
d(U + V, X) = d(U, X) + d(V, X).
d(U - V, X) = d(U, X) - d(V, X).
d(U * V, X) = d(U, X) * V + U * d(V, X).
d(U / V, X) = (d(U, X) * V - U * d(V, X)) / V ^ 2.
d(U ^ N, X) = N * U ^ ~ (N - 1) * d(U, X) :- integer(N).
d(sin(U), X) = cos(U) * d(U, X).
d(cos(U), X) = -sin(U) * d(U, X).
d(exp(U), X) = exp(U) * d(U, X).
d(-U, X) = -d(U, X).

simp(E) = E :- atomic(E).
simp(E) = step(T) :- E =.. [F|As], T =.. [F|map(simp, As)].

step(A + B) = ~ (A + B) :- number(A), number(B).
step(A - B) = ~ (A - B) :- number(A), number(B).
step(A * B) = ~ (A * B) :- number(A), number(B).
step(0 + A) = A.
step(A + 0) = A.
step(A - 0) = A.
step(A - A) = 0.
step(A + A) = 2 * A.
step(0 * _) = 0.
step(_ * 0) = 0.
step(1 * A) = A.
step(A * 1) = A.
step(A * N) = step(N * A) :- number(N).
step(M * (N * A)) = ~ (M * N) * A :- number(M), number(N).
step(A ^ 1) = A.
step(_ ^ 0) = 1.
step(E) = E.

nth_derivative(0, E) = E.
nth_derivative(N, E) = nth_derivative(~ (N - 1), simp(d(E, x))).

subst(X, V, X) = V.
subst(_, _, E) = E :- atomic(E).
subst(X, V, E) = T :- E =.. [F|As], T =.. [F|[subst(X, V, A) || A <- As]].

variables(E) = [E] :- atom(E).
variables(E) = [] :- number(E).
variables(E) = ~sort(concatMap(variables, tail(~ (E =.. ~)))).

:- arithmetic(on).

% A polynomial is a list of (Monomial, Coefficient).
poly(N) = [([], N)] :- number(N).
poly(X) = [([X], 1)] :- atom(X).
poly(A + B) = collect(app(poly(A), poly(B))).
poly(A - B) = collect(app(poly(A), [(M, -C) || (M, C) <- poly(B)])).
poly(A * B) = times(poly(A), poly(B)).
poly(A ^ N) = foldl(times, poly(1), replicate(N, poly(A))).

times(P, Q) = collect([(~msort(app(M, N)), C * D) || (M, C) <- P, (N, D) <- Q]).
collect(Ts) = [(M, C) || (M, Group) <- groupBy(fst, Ts), C = sum(map(snd, Group)), C =\= 0].
degree(P) = maximum([length(M) || (M, _) <- P]).

linear(E) :- degree(poly(E)) =< 1.

:- arithmetic(off).

unpoly([]) = 0.
unpoly(P) = simp(foldl(fun(S, T, S + T), 0, [C * foldl(fun(A, B, A * B), 1, M) || (M, C) <- P])).

show(Label, X) :- write(Label), write(': '), writeq(X), nl.

main :-
    forall(member(E, [x ^ 3 + 2 * x, sin(x * x), x * exp(x), x / (x + 1)]),
           show(E, simp(d(E, x)))),
    show(third, nth_derivative(3, x ^ 5)),
    V is subst(x, 2, x ^ 3 + 2 * x),
    show(at2, V),
    show(vars, variables(x * y + sin(z) * 3)),
    show(square, unpoly(poly((x + y) ^ 2))),
    show(diff, unpoly(poly((x + 1) * (x - 1)))),
    show(linear, filter(linear, [x + 1, x * x, 2 * y - x, x * y])).

% engines: swipl gprolog
%> x^3+2*x: 3*x^2+2
%> sin(x*x): cos(x*x)*(2*x)
%> x*exp(x): exp(x)+x*exp(x)
%> x/(x+1): (x+1-x)/(x+1)^2
%> third: 60*x^2
%> at2: 12
%> vars: [x,y,z]
%> square: x*x+2*(x*y)+y*y
%> diff: -1+x*x
%> linear: [x+1,2*y-x]
