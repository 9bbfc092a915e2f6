%$ plnc case.pl -o out.pl
colour(red).
structure Paint = struct
    fun leaf:0.
    mix(X) :- colour(X).
    wrong :- leaf.
end.
