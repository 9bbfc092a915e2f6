%$ plnc case.pl -o out.pl
:- lazy(stream).
:- lazy(node(yes, _)).
:- lazy(node(_, _)).
:- choice(compile_time).
:- lazy_function(missing//1).
