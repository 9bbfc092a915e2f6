% A plain interpreter of the three notations, which shares nothing with the compiler. It reads source text, marks
% what each subterm means, and walks the result. It knows the part of the language that random_programs.py writes.

:- module(interpreter, [interpret/2, solve/1]).

:- dynamic(function/2).    % function(Name, Arity)
:- dynamic(constructor/2).
:- dynamic(is_ordered/0).
:- dynamic(ordered/2).     % ordered(Name, Arity), with the result
:- dynamic(rule/2).        % rule(Head, Goal); a function's head has its result last

interpret(Notation, File) :-
    forall(operator(Notation, Priority, Type, Name), op(Priority, Type, source:Name)),
    read_file_to_string(File, Text, []),
    % No reader but plnc's takes the double bar.
    atomic_list_concat(Pieces, ' || ', Text),
    atomic_list_concat(Pieces, ' for ', Readable),
    setup_call_cleanup(open_string(Readable, Stream), read_clauses(Stream, Clauses), close(Stream)),
    forall(member(Clause, Clauses), declare(Clause)),
    forall(member(Clause, Clauses), store(Notation, Clause)).

read_clauses(Stream, Clauses) :-
    read_term(Stream, Clause, [module(source)]),
    ( Clause == end_of_file -> Clauses = [] ; Clauses = [Clause|Others], read_clauses(Stream, Others) ).

operator(_, 200, yfx, @).
operator(_, 200, fy, ~).
operator(_, 950, xfx, <-).
operator(_, 990, xfx, for).
operator(pln, 900, fy, ?).
operator(fnprolog, 650, fy, Mark) :- member(Mark, [?, *, **]).
operator(Notation, 650, fy, Mark) :- Notation \== fnprolog, member(Mark, [^, ^^]).

parts((Head :- Body), Head, Body) :- !.
parts(Head, Head, true).

declare(constructor(Name, Arity)) :- !, assertz(constructor(Name, Arity)).
declare(Clause) :- parts(Clause, Call = _, _), !, functor(Call, Name, Arity), assertz(function(Name, Arity)).
declare(_).

store(_, (:- equations(Which))) :- !, ( Which == ordered -> assertz(is_ordered) ; retractall(is_ordered) ).
store(Notation, Written) :-
    rename_parameters(Written, Renamed),
    mark_shared(Renamed, [], Clause),
    parts(Clause, Head, Body),
    goal(Notation, Body, Goal),
    (   Head = (Call = Right)
    ->  ( Notation == fnprolog -> data(Right, Value) ; expression(Notation, Right, Value) ),
        with_arguments(Call, [Result], Predicate),
        functor(Predicate, Name, Arity),
        ( is_ordered -> assertz(ordered(Name, Arity)), Condition = and(Goal, cut) ; Condition = Goal ),
        assertz(rule(Predicate, and(Condition, goal(=, [Value, value(Result)]))))
    ;   assertz(rule(Head, Goal))
    ).

with_arguments(Term, Added, Longer) :- Term =.. Parts, append(Parts, Added, All), Longer =.. All.

lambda(Term, Parameters, Body) :- compound(Term), Term =.. [fun|Parts], append(Parameters, [Body], Parts), !.

% Scope

rename_parameters(Term, Renamed) :-
    (   lambda(Term, Parameters, _)
    ->  term_variables(Parameters, Own),
        copy_term(Own, Term, _, Copy)
    ;   Copy = Term
    ),
    ( compound(Copy) -> mapargs(rename_parameters, Copy, Renamed) ; Renamed = Copy ).

% Turns each lambda into closure(Shared, Parameters, Body). Outside holds the rest of the clause.
mark_shared(Term, Outside, Marked) :-
    (   lambda(Term, Parameters, Body)
    ->  term_variables(Body, Used),
        include(occurs_in(Outside), Used, Shared),
        mark_shared(Body, Outside-Parameters, Inner),
        Marked = closure(Shared, Parameters, Inner)
    ;   compound(Term)
    ->  Term =.. [Name|Arguments],
        mark_each(Arguments, Outside, Inner),
        Marked =.. [Name|Inner]
    ;   Marked = Term
    ).

occurs_in(Term, Variable) :- contains_var(Variable, Term).

mark_each([], _, []).
mark_each([Term|Terms], Outside, [Marked|Rest]) :-
    mark_shared(Term, Outside-Terms, Marked),
    mark_each(Terms, Outside-Term, Rest).

% What terms mean

goal(Notation, Term, Goal) :- goal(Notation, unmarked, Term, Goal).

goal(pln, _, ?(Inner), Goal) :- !, goal(pln, marked, Inner, Goal).
goal(_, _, !, cut) :- !.
goal(N, Mark, Term, Goal) :-
    control(Term, Goal, Goals, Arguments),
    !,
    maplist(marked_goal(N, Mark), Goals),
    maplist(marked_argument(N, Mark), Arguments).
goal(N, Mark, Term, goal(Name, Values)) :- Term =.. [Name|Arguments], maplist(argument(N, Mark), Arguments, Values).

marked_goal(N, Mark, Term-Goal) :- goal(N, Mark, Term, Goal).
marked_argument(N, Mark, Term-Value) :- argument(N, Mark, Term, Value).

% control(Term, Meaning, its goals, its other arguments)
control((A, B), and(A1, B1), [A-A1, B-B1], []).
control((C -> A ; B), if(C1, A1, B1), [C-C1, A-A1, B-B1], []).
control((C -> A), if(C1, A1, goal(fail, [])), [C-C1, A-A1], []).
control((A ; B), or(A1, B1), [A-A1, B-B1], []).
control(\+ A, not(A1), [A-A1], []).
control(once(A), if(A1, goal(true, []), goal(fail, [])), [A-A1], []).
control(call(A), opaque(A1), [A-A1], []).
control(forall(A, B), not(and(opaque(A1), not(B1))), [A-A1, B-B1], []).
control(catch(A, Ball, B), catch(A1, Ball, B1), [A-A1, B-B1], []).
control(findall(T, A, List), goal(=, [all(proj(T1, A1)), value(List)]), [A-A1], [T-T1]).

argument(pln, unmarked, Term, value(Term)) :- !.
argument(fnprolog, _, Term, Value) :- !, data(Term, Value).
argument(Notation, _, Term, Value) :- expression(Notation, Term, Value).

data(Term, value(Term)) :- \+ compound(Term), !.
data(Term, Value) :- ( Term = ~(_) ; is_comprehension(Term) ), !, expression(fnprolog, Term, Value).
data(?(Inner), Value) :- !, expression(fnprolog, Inner, Value).
data(**(Inner), value(Inner)) :- !.
data(Term, make(Name, Values)) :- Term =.. [Name|Arguments], maplist(data, Arguments, Values).

expression(_, Term, value(Term)) :- \+ compound(Term), !.
expression(N, ~(Call), call(Name, Values)) :- !, Call =.. [Name|Terms], maplist(expression(N), Terms, Values).
expression(N, Term, each(Qualifiers, Value)) :-
    is_comprehension(Term),
    !,
    Term = [for(Item, First)|Others],
    maplist(qualifier(N), [First|Others], Qualifiers),
    expression(N, Item, Value).
expression(fnprolog, *(Inner), Value) :- !, data(Inner, Value).
expression(fnprolog, Term, Value) :- ( Term = [_|_] ; Term = (_, _) ; Term = **(_) ), !, data(Term, Value).
expression(_, ^^(Inner), value(Inner)) :- !.
expression(N, ^(Inner), make(Name, Values)) :- !, Inner =.. [Name|Terms], maplist(expression(N), Terms, Values).
expression(N, {Inside}, Value) :- !, conditional(N, Inside, Value).
expression(N, closure(Shared, Parameters, Body), value(closure(Shared, Parameters, Value))) :-
    !,
    expression(N, Body, Value).
expression(N, proj(Term, Inner), proj(Value, Goal)) :- !, goal(N, Inner, Goal), expression(N, Term, Value).
expression(N, findall(Inner), all(Value)) :- !, expression(N, Inner, Value).
expression(_, throw(Ball), proj(value(none), goal(throw, [value(Ball)]))) :- !.
expression(N, Term, Value) :-
    Term =.. [Name|Arguments],
    length(Arguments, Arity),
    maplist(expression(N), Arguments, Values),
    (   (   memberchk(Name, [apply, @])
        ;   computes(Name, Arity)
        ;   N \== functional, \+ is_constructor(Name, Arity)
        )
    ->  Value = call(Name, Values)
    ;   Value = make(Name, Values)
    ).

is_comprehension(Term) :- subsumes_term([for(_, _)|_], Term).

qualifier(N, <-(Variable, List), from(Variable, Value)) :- !, expression(N, List, Value).
qualifier(_, Goal, solutions(Goal)).

conditional(N, Term, Value) :-
    (   subsumes_term((_ -> _ ; _), Term)
    ->  Term = (Condition -> Then ; Else),
        goal(N, Condition, Goal),
        expression(N, Then, Chosen),
        conditional(N, Else, Otherwise),
        Value = if(Goal, Chosen, Otherwise)
    ;   subsumes_term((_ -> _), Term)
    ->  conditional(N, (Term ; proj(0, fail)), Value)
    ;   expression(N, Term, Value)
    ).

is_constructor(Name, Arity) :- ( constructor(Name, Arity) ; memberchk(Name/Arity, ['[|]'/2, (',')/2]) ), !.

computes(Name, Arity) :- ( function(Name, Arity) ; arithmetic(Name, Arity) ; comparison(Name, Arity) ), !.

arithmetic(Name, 2) :- memberchk(Name, [+, -, *, //, mod, min, max]).
arithmetic(abs, 1).

comparison(Name, 2) :- memberchk(Name, [<, =<, >, >=, =:=, =\=, ==, \==]).

% Running

solve(Goal) :- Goal =.. [Name|Arguments], predicate(Name, Arguments).

opaque(Goal) :- prolog_current_choice(Choice), run(Goal, Choice).

run(cut, Choice) :- prolog_cut_to(Choice).
run(and(A, B), Choice) :- run(A, Choice), run(B, Choice).
run(or(A, B), Choice) :- ( run(A, Choice) ; run(B, Choice) ).
run(if(C, A, B), Choice) :- ( opaque(C) -> run(A, Choice) ; run(B, Choice) ).
run(not(A), _) :- \+ opaque(A).
run(opaque(A), _) :- opaque(A).
run(catch(A, Ball, B), _) :- catch(opaque(A), Ball, opaque(B)).
run(goal(Name, Arguments), _) :- maplist(evaluate, Arguments, Values), predicate(Name, Values).

predicate(call, [Function, X, Result]) :- !, apply(Function, [X], Result).
predicate(maplist, [Function, Xs, Results]) :- !, maplist(apply_to_one(Function), Xs, Results).
predicate(Name, Arguments) :-
    Head =.. [Name|Arguments],
    (   functor(Head, Name, Arity),
        functor(General, Name, Arity),
        \+ \+ rule(General, _)
    ->  prolog_current_choice(Choice),
        (   rule(Head, Body),
            run(Body, Choice)
        ;   ordered(Name, Arity),
            throw(no_equation)
        )
    ;   call(user:Head)
    ).

evaluate(value(Term), Term).
evaluate(make(Name, Arguments), Term) :- maplist(evaluate, Arguments, Values), Term =.. [Name|Values].
evaluate(call(Name, Arguments), Result) :- maplist(evaluate, Arguments, Values), compute(Name, Values, Result).
evaluate(if(C, A, B), Result) :- ( opaque(C) -> evaluate(A, Result) ; evaluate(B, Result) ).
evaluate(proj(Value, Goal), Result) :- opaque(Goal), evaluate(Value, Result).
evaluate(each(Qualifiers, Value), Items) :- items(Qualifiers, Value, Found, []), Items = Found.
evaluate(all(Value), Results) :- findall(Result, evaluate(Value, Result), Results).

% The items for the qualifiers that are left, with the bindings of those before them.
items([], Value, [Item|Rest], Rest) :- evaluate(Value, Item).
items([from(Variable, List)|Qualifiers], Value, Items, Rest) :-
    evaluate(List, Choices),
    foldl(items_with(Variable, Qualifiers, Value), Choices, Items, Rest).
items([solutions(Goal)|Qualifiers], Value, Items, Rest) :-
    term_variables(Goal, New),
    findall(New, ( New == [] -> once(Goal) ; Goal ), Choices),
    foldl(items_with(New, Qualifiers, Value), Choices, Items, Rest).

items_with(Pattern, Qualifiers, Value, Choice, Items, Rest) :-
    copy_term(Pattern-Qualifiers-Value, Choice-OwnQualifiers-OwnValue),
    items(OwnQualifiers, OwnValue, Items, Rest).

compute(apply, [Function|Added], Result) :- !, apply(Function, Added, Result).
compute(@, [Function, X], Result) :- !, add_one(Function, X, Result).
compute(Name, Values, Result) :-
    Term =.. [Name|Values],
    length(Values, Arity),
    (   is_constructor(Name, Arity)
    ->  Result = Term
    ;   arithmetic(Name, Arity)
    ->  Result is Term
    ;   comparison(Name, Arity)
    ->  ( call(Term) -> Result = true ; Result = false )
    ;   append(Values, [Fresh], Arguments),
        predicate(Name, Arguments),
        Result = Fresh
    ).

apply_to_one(Function, X, Result) :- apply(Function, [X], Result).

apply(Function, Added, Result) :-
    with_arguments(Function, Added, Term),
    (   Term =.. [closure, Shared, Parameters, Body|Values]
    ->  copy_term(Shared-Parameters-Body, Shared-Values-Instance),
        evaluate(Instance, Result)
    ;   Term =.. [Name|Values],
        compute(Name, Values, Result)
    ).

add_one(Function, X, Result) :-
    with_arguments(Function, [X], Term),
    (   (   Term =.. [closure, _, Parameters, _|Values]
        ->  same_length(Parameters, Values)
        ;   functor(Term, Name, Arity),
            computes(Name, Arity)
        )
    ->  apply(Function, [X], Result)
    ;   Result = Term
    ).
