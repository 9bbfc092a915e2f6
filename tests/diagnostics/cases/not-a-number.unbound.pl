%$ plnc --notation functional case.pl -o out.pl
pairs(List, Pairs) :- findall(Key-Value, member(Key-Value, List), Pairs).
