% Turns an answer into text, for prompt.pl. Only built-ins are used, as a program may redefine the library.

% Finite views of lazy data
%
% A view is the term with its suspensions forced as far as the limits allow, and `...` for the others. What is
% finished already is shown whole. limits(Width, Depth) bounds the rest: each force takes one from Depth, and
% shares Width among the suspensions that it brings to light.

plnc_limits(limits(32, 20)).
plnc_most_cells(20).

plnc_show_bindings([], _, []).
plnc_show_bindings([Name = Value|Bindings], Module, Shown) :-
    (   sub_atom(Name, 0, 1, _, '_')
    ->  Shown = Rest
    ;   Shown = [Name = View|Rest],
        plnc_show(Value, Module, View)
    ),
    plnc_show_bindings(Bindings, Module, Rest).

plnc_show(Term, Module, View) :-
    plnc_limits(Limits),
    plnc_view_or_prune(Term, Module, Limits, View).

plnc_view_or_prune(Term, Module, Limits, View) :-
    (   plnc_is_finite(Term)
    ->  plnc_view(Term, Module, Limits, View)
    ;   plnc_prune(32, Term, View)
    ).

% A cycle through a closure does no harm, as no closure is shown. A stream that refers to itself has one.
plnc_is_finite(Term) :-
    (   acyclic_term(Term)
    ->  true
    ;   \+ \+ plnc_ends_within(10000, [Term])
    ).

plnc_ends_within(Steps, Terms) :-
    (   Terms = [Term0|Rest]
    ->  Steps > 0,
        plnc_settle(Term0, Term),
        (   compound(Term),
            \+ plnc_is_suspension(Term)
        ->  plnc_parts(Term, _, Arguments),
            plnc_push(Arguments, Rest, More)
        ;   More = Rest
        ),
        Fewer is Steps - 1,
        plnc_ends_within(Fewer, More)
    ;   true
    ).

plnc_push([], Terms, Terms).
plnc_push([Term|Others], Terms, [Term|All]) :-
    plnc_push(Others, Terms, All).

% The top of a cyclic term, in about Size nodes.
plnc_prune(Size, Term0, View) :-
    plnc_settle(Term0, Term),
    (   \+ compound(Term)
    ->  View = Term
    ;   ( Size =< 0 ; plnc_is_suspension(Term) )
    ->  View = (...)
    ;   plnc_parts(Term, Name, Arguments),
        length(Arguments, Arity),
        Share is (Size - 1) // max(Arity, 1),
        plnc_prune_each(Arguments, Share, Views),
        plnc_parts(View, Name, Views)
    ).

plnc_prune_each([], _, []).
plnc_prune_each([Term|Terms], Size, [View|Views]) :-
    plnc_prune(Size, Term, View),
    plnc_prune_each(Terms, Size, Views).

plnc_view(Term0, Module, Limits, View) :-
    plnc_settle(Term0, Term),
    (   \+ compound(Term)
    ->  View = Term
    ;   plnc_is_suspension(Term)
    ->  plnc_view_suspension(Term, Module, Limits, View)
    ;   ( plnc_is_suspension(Term0) ; Term = [_|_] ),
        \+ plnc_is_finite(Term)
    ->  plnc_prune(32, Term, View)
    ;   Term = [_|_]
    ->  plnc_view_list(Term, Module, Limits, View)
    ;   plnc_parts(Term, Name, Arguments),
        plnc_view_each(Arguments, Module, Limits, Views),
        plnc_parts(View, Name, Views)
    ).

plnc_view_suspension(Suspension, Module, Limits, View) :-
    (   plnc_is_spent(Limits)
    ->  View = (...)
    ;   plnc_in(Module, 'plnc.force'(Suspension, Value)),
        plnc_share(Limits, Value, Shared),
        plnc_view_or_prune(Value, Module, Shared, View)
    ).

plnc_view_list(List, Module, Limits, View) :-
    (   plnc_is_unfinished(List)
    ->  plnc_most_cells(Count),
        plnc_cells(Count, List, Module, Limits, Cells),
        plnc_share(Limits, Cells, Shared),
        plnc_view_each(Cells, Module, Shared, View)
    ;   plnc_view_each(List, Module, Limits, View)
    ).

% The items of a finished list, and whatever ends it.
plnc_view_each(List0, Module, Limits, Views) :-
    plnc_settle(List0, List),
    (   nonvar(List),
        List = [Item|Items]
    ->  Views = [View|Rest],
        plnc_view(Item, Module, Limits, View),
        plnc_view_each(Items, Module, Limits, Rest)
    ;   plnc_view(List, Module, Limits, Views)
    ).

% After the last cell that is shown, a look at the tail tells whether the list ends there.
plnc_cells(Count, List0, Module, Limits, Cells) :-
    plnc_settle(List0, List),
    (   var(List)
    ->  Cells = List
    ;   plnc_is_suspension(List),
        plnc_is_spent(Limits)
    ->  Cells = (...)
    ;   Count =:= 0
    ->  (   once(catch(plnc_in(Module, 'plnc.force'(List, Tail)), _, fail)),
            Tail == []
        ->  Cells = []
        ;   Cells = (...)
        )
    ;   plnc_is_suspension(List)
    ->  plnc_in(Module, 'plnc.force'(List, Value)),
        plnc_cells(Count, Value, Module, Limits, Cells)
    ;   List = [Item|Items]
    ->  Cells = [Item|Rest],
        Fewer is Count - 1,
        plnc_cells(Fewer, Items, Module, Limits, Rest)
    ;   Cells = List
    ).

plnc_is_suspension(Term) :-
    nonvar(Term),
    Term = '$lazy'(_, _, _).

% Looks through suspensions that are forced already.
plnc_settle(Term0, Term) :-
    (   nonvar(Term0),
        Term0 = '$lazy'(Done, Value, _),
        Done == true
    ->  plnc_settle(Value, Term)
    ;   Term = Term0
    ).

plnc_is_unfinished(List0) :-
    plnc_settle(List0, List),
    (   nonvar(List),
        List = [_|Tail]
    ->  plnc_is_unfinished(Tail)
    ;   plnc_is_suspension(List)
    ).

plnc_is_spent(limits(Width, Depth)) :-
    Width * Depth =< 0.

plnc_share(limits(Width0, Depth0), Term, limits(Width, Depth)) :-
    (   plnc_is_finite(Term)
    ->  plnc_count_suspensions([Term], 0, Count)
    ;   Count = 1
    ),
    Width is Width0 // max(Count, 1),
    Depth is Depth0 - 1.

plnc_count_suspensions([], Count, Count).
plnc_count_suspensions([Term0|Terms], Count0, Count) :-
    plnc_settle(Term0, Term),
    (   plnc_is_suspension(Term)
    ->  Count1 is Count0 + 1
    ;   compound(Term)
    ->  plnc_parts(Term, _, Arguments),
        plnc_count_suspensions(Arguments, Count0, Count1)
    ;   Count1 = Count0
    ),
    plnc_count_suspensions(Terms, Count1, Count).

% Writing
%
% A variable of the query that is still unbound is left out, and goes by its name in the other values.
% Any other unbound variable is _A, _B and so on.

plnc_write_answer(Module, Bindings0) :-
    plnc_constraints(Bindings0, Bindings, Goals),
    plnc_split_unbound(Bindings, [], Named, Bound),
    plnc_name_variables(Bound-Goals, Named, Names),
    (   Bound == [],
        Goals == []
    ->  plnc_put(true)
    ;   plnc_write_bindings(Bound, Module, Names, '', Separator),
        plnc_write_goals(Goals, Module, Names, Separator)
    ).

plnc_split_unbound([], Named, Named, []).
plnc_split_unbound([Name = Value|Bindings], Named0, Named, Bound) :-
    (   var(Value),
        \+ plnc_name_of(Named0, Value, _)
    ->  Named1 = [Name = Value|Named0],
        Bound = Rest
    ;   Named1 = Named0,
        Bound = [Name = Value|Rest]
    ),
    plnc_split_unbound(Bindings, Named1, Named, Rest).

plnc_name_of([Name0 = Variable0|Named], Variable, Name) :-
    (   Variable0 == Variable
    ->  Name = Name0
    ;   plnc_name_of(Named, Variable, Name)
    ).

plnc_name_variables(Term, Named, Names) :-
    term_variables(Term, Variables),
    plnc_name_each(Variables, Named, 0, Names).

plnc_name_each([], _, _, []).
plnc_name_each([Variable|Variables], Named, Serial0, [Name = Variable|Names]) :-
    (   plnc_name_of(Named, Variable, Name)
    ->  Serial = Serial0
    ;   plnc_serial_name(Serial0, Name),
        Serial is Serial0 + 1
    ),
    plnc_name_each(Variables, Named, Serial, Names).

plnc_serial_name(Serial, Name) :-
    Letter is 0'A + Serial mod 26,
    Round is Serial // 26,
    (   Round =:= 0
    ->  Digits = []
    ;   number_codes(Round, Digits)
    ),
    atom_codes(Name, [0'_, Letter|Digits]).

plnc_write_bindings([], _, _, Separator, Separator).
plnc_write_bindings([Name = Value|Bindings], Module, Names, Before, Separator) :-
    plnc_put(Before),
    plnc_put(Name),
    plnc_put(' = '),
    plnc_write(Value, Module, 699, Names),
    plnc_write_bindings(Bindings, Module, Names, ', ', Separator).

plnc_write_goals([], _, _, _).
plnc_write_goals([Goal|Goals], Module, Names, Before) :-
    plnc_put(Before),
    plnc_write(Goal, Module, 999, Names),
    plnc_write_goals(Goals, Module, Names, ', ').

% The engines differ on whether an operator that stands alone gets brackets.
plnc_write(Term, Module, Priority, _) :-
    Priority < 1200,
    atom(Term),
    plnc_in(Module, current_op(_, _, Term)),
    !,
    plnc_put('('),
    writeq(plnc_replies, Term),
    plnc_put(')').
plnc_write(Term, Module, Priority, Names) :-
    plnc_write_options(Module, Options),
    write_term(plnc_replies, Term, [quoted(true), priority(Priority), variable_names(Names)|Options]).

% The second argument of error/2 is the engine's own, and may hold a whole stack.
plnc_write_ball(Ball) :-
    (   Ball = error(Formal, _),
        nonvar(Formal)
    ->  Term = Formal
    ;   Term = Ball
    ),
    plnc_name_variables(Term, [], Names),
    plnc_write(Term, user, 1200, Names).
