% A pair that was not kept as data is arithmetic on variables that have no value yet.
keys(Pairs) = findall(proj(Key, ?member(Key - _, Pairs))).
kept(Pairs) = findall(proj(Key, ?member(^(Key - _), Pairs))).
main :- ?write(kept(^^[a-1, b-2])), nl.
%? 2: value
%> [a,b]
