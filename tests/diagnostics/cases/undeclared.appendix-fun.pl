%$ plnc case.pl -o out.pl
structure Tree = struct
    fun leaf:0.
    fun tip:0 = laef.
end.
structure User = struct fun tip:0 = Tree/laef. end.
