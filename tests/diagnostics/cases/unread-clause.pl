%$ plnc case.pl -o out.pl
:- if(current_prolog_flag(dialect, sicstus)).
show(List) :- ( foreach(X, List) do write(X) ).
:- endif.
