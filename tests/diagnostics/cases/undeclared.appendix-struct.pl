%$ plnc case.pl -o out.pl
structure Tree = struct
    fun leaf:0.
    small(laef).
    big(X) :- \+ smal(X).
end.
