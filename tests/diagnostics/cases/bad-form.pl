%$ plnc case.pl -o out.pl
in_head(~f(X), X).
as_goal(X) :- ~f(X).
no_call(X) = ~X.
two_results(Xs) = ~append(~, ~, Xs).
one_bar(Xs) = [X | X <- Xs].
two_items(Xs) = [X, X || X <- Xs].
no_qualifier(X) = [X ||].
kept(Xs) = ^^[X || X <- Xs].
stored(G) :- G = ?write(~f(1)).
f(X) = X.
:- equations(ordered).
:- dynamic(open_ended//1).
open_ended(1) = 2.
partly(1) = 2.
:- if(true).
partly(2) = 3.
:- endif.
:- arithmetic(off).
late(G) :- ?G.
