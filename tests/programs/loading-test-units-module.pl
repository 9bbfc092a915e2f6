% The same in a module file, where a wrong test still fails.
% engines: swipl
main :-
    open_null_stream(Null), set_stream(Null, alias(user_error)),
    forall(member(Unit, [right, wrong]), ( ( run_tests(Unit) -> write(pass) ; write(fail) ), nl )).
%> pass
%> fail
%% unit shapes.pl
:- module(shapes, [area//1]).
:- use_module(library(prelude)).
area(X) = X * X.
:- begin_tests(right).
half(X) = X // 2.
test(lambda) :- ?map(fun(X, half(area(X))), [2, 4]) == [2, 8].
test(by_name) :- ?map(half, map(area, [2])) == [2].
:- end_tests(right).
:- begin_tests(wrong).
test(lambda) :- ?map(fun(X, area(X)), [2]) == [5].
:- end_tests(wrong).
