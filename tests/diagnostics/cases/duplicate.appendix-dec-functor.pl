%$ plnc case.pl -o out.pl
functor Together() = struct end and Together() = struct end.
functor Apart() = struct end.
functor Apart() = struct end.
