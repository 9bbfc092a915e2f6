% A program's own equations/1 is called, and sets nothing.
% engines: swipl
equations(Kind) :- nb_setval(chosen, Kind).
:- equations(ordered).
coin(_) = heads.
coin(_) = tails.
main :- nb_getval(chosen, Kind), ?write([Kind|findall(coin(1))]), nl.
%> [ordered,heads,tails]
