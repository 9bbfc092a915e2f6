% A calculator with memory, in the fnprolog notation: everything is data until a `?` asks for a value.

:- notation(fnprolog).
:- dynamic(memory//1).

% A `?` in a rule's head is evaluated after the body, when the parts are known.
statement(Value) --> [let, Name, =], !, sum(Value), { memory(Name) := Value }.
statement(Value) --> sum(Value).

sum(Value) --> product(First), terms(First, Value).

terms(Left, Value) --> [+], !, product(Right), terms(?Left + Right, Value).
terms(Left, Value) --> [-], !, product(Right), terms(?Left - Right, Value).
terms(Value, Value) --> [].

product(?Left * Right) --> factor(Left), [times], !, product(Right).
product(Value) --> factor(Value).

factor(Number) --> [Number], { number(Number) }, !.
factor(Value) --> [Group], { Group = [_|_] }, !, { phrase(sum(Value), Group) }.
factor(?Base * Base) --> [square], !, factor(Base).
factor(?memory(Name)) --> [Name].

answer(Tokens) = ?{ phrase(statement(Value), Tokens) -> Value ; *unknown }.

line([10, -, 4, -, 3]).
line([let, side, =, 2, times, [1, +, 2]]).
line([square, side, +, 6]).
line([let, side, =, side, +, 1]).
line([square, side]).
line([square, radius]).

main :- forall(line(Tokens), format('~w: ~w~n', [Tokens, ?answer(Tokens)])).

% main/0 prints:
%> [10,-,4,-,3]: 3
%> [let,side,=,2,times,[1,+,2]]: 6
%> [square,side,+,6]: 42
%> [let,side,=,side,+,1]: 7
%> [square,side]: 49
%> [square,radius]: unknown
