% A meta_predicate declaration holds for the goals that run while the file loads.
% engines: swipl
:- dynamic(seen/1).
:- meta_predicate(owner(:, -)).
owner(M:_, M).
:- owner(x, M), assertz(seen(M)).
next(X) = X + 1.
main :- seen(M), early(E), write(M-E), nl.
%> user-user
%% unit early.pl
:- dynamic(early/1).
:- initialization((first_owner(x, M), assertz(early(M)))).
:- meta_predicate(first_owner(:, -)).
first_owner(M:_, M).
previous(X) = X - 1.
