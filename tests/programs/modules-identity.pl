% Sharing holds through ascription of the parent, identity functors, and what an abstraction itself states.
signature P = sig pred p:1. end.
signature HOLDER = sig structure Held : P. end.
signature TWINS = sig structure L : P and R : P sharing L = R. end.
functor Same(X : P, Y : P sharing X = Y) = struct p(V) :- X/p(V), Y/p(V). end.
functor Identity(X : P) = X.
functor Inside(X : HOLDER, Y : HOLDER sharing X = Y) = Same(X/Held, Y/Held).
structure One = struct p(1). end.
structure Holder = struct structure Held = One. end.
structure Ascribed : HOLDER = Holder.
abstraction Twins : TWINS = struct structure L = One and R = One. end.
structure A = Same(One, Ascribed/Held) and B = Same(One, Identity(One)).
structure C = Same(Twins/L, Twins/R) and D = Inside(Holder, Holder).
case(accepted, X) :- A/p(X), B/p(X), C/p(X), D/p(X).
%> accepted: 1
main :- case(Name, X), write(Name), write(': '), write(X), nl, fail.
main.
