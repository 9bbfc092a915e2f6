% Prints each clause of the installed library as it is written, with the comments before it and a NUL after it.
% Directives, and the clauses that need one to be read, are left out, so that the rest can stand in one file.

main :-
    set_stream(user_output, encoding(utf8)),
    current_prolog_flag(home, Home),
    directory_file_path(Home, library, Library),
    findall(File, directory_member(Library, File, [recursive(true), extensions([pl])]), Files),
    msort(Files, Sorted),
    maplist(print_file, Sorted).

print_file(File) :-
    read_file_to_string(File, Text, [encoding(iso_latin_1)]),
    setup_call_cleanup(open_string(Text, In), print_clauses(In, Text), close(In)).

print_clauses(In, Text) :-
    repeat,
    character_count(In, Begin),
    catch(read_term(In, Clause, []), error(_, _), fail),
    (   Clause == end_of_file
    ->  !
    ;   \+ subsumes_term((:- _), Clause),
        character_count(In, End),
        Length is End - Begin,
        sub_string(Text, Begin, Length, _, Written),
        is_ascii(Written),
        format('~s~n~c', [Written, 0]),
        fail
    ).

is_ascii(Text) :-
    string_codes(Text, Codes),
    forall(member(Code, Codes), between(1, 127, Code)).
