%$ plnc case.pl -o out.pl
structure Outer = struct
    fun red:0.
    structure Inner = struct colour(red). end.
end.
