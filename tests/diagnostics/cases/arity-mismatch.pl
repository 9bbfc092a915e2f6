%$ plnc case.pl -o out.pl
structure Tree = struct
    fun node:3.
    root(node(X, _), X).
end.
main :- Tree/root(_).
