%$ plnc case.pl -o out.pl
structure Tree = struct
    fun leaf:0, tip:0.
    fun leaf:0.
    fun tip:0 = leaf.
end.
