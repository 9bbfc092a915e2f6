% Includes nest, look beside the including file, and work inside a structure; lines are kept throughout.
% flags: --keep-lines
:- include(outer).
first(X) = fun(Y, X + Y).   second(X) = X * 2.  % two clauses on a line
case(included, X) :- ?X = [next(1), Part/half(8)].
%> included: [2,4]
case(same_line, X) :- ?X = first(1) @ second(2).
%> same_line: 5
main :- case(Name, X), write(Name), write(': '), write(X), nl, fail.
main.
%% file outer.pl
next(X) = X + 1.
structure Part = struct :- include('parts/middle'). end.
%% file parts/middle.pl
:- include(inner).
%% file parts/inner.pl
half(X) = X // 2.
