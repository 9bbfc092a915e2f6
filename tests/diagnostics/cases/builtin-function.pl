%$ plnc case.pl -o out.pl
max(A, _) = A.
sort(List) = List.
