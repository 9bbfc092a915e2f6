% Local functors, aliases, simultaneous bindings, shadowing, and a database for each application.
signature WRAP = sig pred wrap:2. end.
functor Log(W : WRAP) = struct
    open W.
    pred entry:1.
    add(X) :- ?Y = wrap(X), assertz(entry(Y)).
    functor Twice(V : WRAP) = struct wrap(X) = V/wrap(W/wrap(X)). end.
    structure Deep = Twice(W).
end.
structure List = struct wrap(X) = [X]. end.
structure A = Log(List) and B = Log(List).
structure Alias = A.
structure Swapped = struct structure A = B and B = A. end.
structure Outer = struct
    level(1).
    structure Inner = struct
        structure Outer = struct level(3). end.
        seen(X) :- Outer/level(X).
    end.
end.
structure Deep = A/Deep.
open Deep.
case(generative, X) :- A/add(a), B/add(b), A/entry(X).
%> generative: [a]
case(alias, X) :- Alias/entry(X).
%> alias: [a]
case(swapped, X) :- Swapped/A/entry(X).
%> swapped: [b]
case(shadowed, X) :- Outer/Inner/seen(X).
%> shadowed: 3
case(opened, X) :- ?X = wrap(1).
%> opened: [[1]]
case(first_path, X) :- 'A/Deep/wrap'(1, X).
%> first_path: [[1]]
main :- case(Name, X), write(Name), write(': '), write(X), nl, fail.
main.
