%$ plnc case.pl -o out.pl
add(A, B) = A + B.
three(_) = add(1, 1, 1).
increment(_) = add(1).
