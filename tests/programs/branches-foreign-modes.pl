% gplc's mode marks stay as they are written, and the file can be consulted too.
% engines: gprolog
% flags: --target gnu
:- if(fail).
:- foreign(halve(?integer, +integer)).
:- endif.
main :- ( current_op(_, fy, ?) -> write(leaked) ; write(ok) ), nl.
%> ok
%+ ?integer
