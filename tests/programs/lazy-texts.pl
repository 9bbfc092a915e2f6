% A text in double quotes may be a list, and then forces as one.
% engines: swipl gprolog
:- notation(functional).
:- lazy([_|on]).
id(X) = X.
yes(Goal) :- ( call(Goal) -> write(yes) ; write(no) ), nl.
:- set_prolog_flag(double_quotes, codes).
is_ab("ab").
ends_b([_|"b"]).
ab = [97|id([98])].
equals(Xs) :- Xs = "ab".
identical(Xs) :- Xs == "ab".
differs(Xs) :- Xs \= "ab".
as_result :- ab("ab").
:- set_prolog_flag(double_quotes, chars).
is_chars(word("ab")).
main :-
    yes(is_ab(ab)), yes(ends_b([97|id([98|id([])])])), yes(equals(ab)), yes(identical(ab)), yes(differs(ab)),
    yes(as_result), yes(is_chars(word([a|id([b])]))).
%> yes
%> yes
%> yes
%> yes
%> no
%> yes
%> yes
