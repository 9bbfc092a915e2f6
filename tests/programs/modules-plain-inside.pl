% A plain program does the same once it is put in an anarchic structure.
% engines: swipl
structure B = struct fun _:_. pred _:_.
    :- dynamic note/1.
    otter(river).
    go :-
        write(otter), nl, atom_length(otter, N), write(N), nl, format('~w~n', [otter(1)]),
        G = otter(Home), call(G), write(Home), nl,
        assertz(note(1), Ref), clause(note(X), true, Ref), write(X), nl, erase(Ref), \+ note(_).
end.
main :- B/go.
%> otter
%> 5
%> otter(1)
%> river
%> 1
