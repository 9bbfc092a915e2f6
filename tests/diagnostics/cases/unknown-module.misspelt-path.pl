%$ plnc case.pl -o out.pl
structure Stack = struct empty([]). end.
structure User = struct fresh(S) :- Stakc/empty(S). end.
main :- Stakc/empty(S), write(S).
