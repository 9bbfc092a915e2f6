%$ plnc case.pl -o out.pl
:- lazy_function(from//1).
from(N) = [N|from(N + 1)].
