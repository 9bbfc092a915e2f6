% Checks that an engine reads the writer's texts as the terms that were meant. Beside it goes a table, in which
% names are lists of code points:
%
%   operator(Priority, Type, Name).
%   meant(Number, Description).      the texts 3*Number to 3*Number+2 are this term in the three layouts

declare_operators :-
    % The writer uses these where they are control constructs, which not every engine has.
    op(1200, xfx, =>),
    op(1105, xfy, '|'),
    op(1050, xfy, *->),
    (   operator(Priority, Type, Points),
        points_atom(Points, Name),
        op(Priority, Type, [Name]),
        fail
    ;   true
    ).

check_file(File) :-
    declare_operators,
    set_prolog_flag(double_quotes, codes),
    open(File, read, Stream),
    check_texts(next_term(Stream)).

next_term(Stream, _, Term) :-
    catch(read(Stream, Term), _, fail).

% call(Reader, +Index, -Term) gives each text as it was read.
check_texts(Reader) :-
    (   meant(Number, Description),
        built(Description, _, Meant),
        ( Layout = 0 ; Layout = 1 ; Layout = 2 ),
        Index is 3*Number + Layout,
        \+ ( call(Reader, Index, Read), subsumes_term(Read, Meant), subsumes_term(Meant, Read) ),
        write(misread(Index)), nl,
        fail
    ;   write(checked), nl
    ).

% built(+Description, ?Variables, -Term)
built(v(Number), Variables, Term) :-
    Variables = variables(_, _, _),
    arg(Number, Variables, Term).
built(a(Points), _, Atom) :-
    (   Points == [91, 93] -> Atom = [] ; points_atom(Points, Atom) ).
built(n(Number), _, Number).
built(s(Points), _, Codes) :-
    engine_codes(Points, Codes).
built(c(Points, Descriptions), Variables, Term) :-
    all_built(Descriptions, Variables, Arguments),
    (   Points == [46], Arguments = [Head, Tail]
    ->  Term = [Head|Tail]
    ;   points_atom(Points, Name),
        Term =.. [Name|Arguments]
    ).

all_built([], _, []).
all_built([Description|Descriptions], Variables, [Term|Terms]) :-
    built(Description, Variables, Term),
    all_built(Descriptions, Variables, Terms).

points_atom(Points, Atom) :-
    engine_codes(Points, Codes),
    atom_codes(Atom, Codes).

% GNU Prolog's characters are the bytes of UTF-8. The samples need two at most.
engine_codes(Points, Codes) :-
    (   atom_length('é', 1) -> Codes = Points ; utf8(Points, Codes) ).

utf8([], []).
utf8([Point|Points], Bytes) :-
    (   Point < 128
    ->  Bytes = [Point|Rest]
    ;   High is 192 + Point // 64,
        Low is 128 + Point mod 64,
        Bytes = [High, Low|Rest]
    ),
    utf8(Points, Rest).
