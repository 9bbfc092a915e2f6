% What plnc is measured against: reading every clause of a file, and writing it again.

:- op(900, fy, ?).
:- op(200, yfx, @).

main :-
    set_stream(user_output, buffer(full)),
    current_prolog_flag(argv, [File]),
    open(File, read, In),
    repeat,
    read(In, Clause),
    (   Clause == end_of_file
    ->  !
    ;   writeq(Clause),
        write('.\n'),
        fail
    ).
