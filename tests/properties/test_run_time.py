"""The run-time support means what the compiler means: the same random code is compiled, and translated as it runs."""

import random

import harness
from comparing import ComparingTest, batches
from random_programs import CONSTRUCTORS, NOTATIONS, Generator, Style, hide_singletons, source_of


def through_mark(program, notation):
    """The queries are data until they are called, and so reach ?/1."""
    queries = [hide_singletons(f"{name}_goal(Answer, (? Answer = {value.data})).\n"
                               f"{name}(Answer) :- {name}_goal(Answer, Goal), call(Goal)")
               for name, value in program.queries.items()]
    return "".join(f"{clause}.\n" for clause in [*program.clauses, *queries])


def through_eq(program, notation):
    queries = [hide_singletons(f"{name}(Answer) :- eq(Answer, ** ({value.expression}))")
               for name, value in program.queries.items()]
    return "".join(f"{clause}.\n" for clause in [*program.clauses, *queries])


def through_assertf(program, notation):
    """Every clause is asserted before the first query."""
    lines = [f":- dynamic({function.name}/{len(function.parameters) + 1})" for function in program.functions]
    lines += [f":- dynamic({name}/1)" for name in program.queries]
    clauses = source_of(program, notation).split(".\n")[:-1]
    lines += [f"{program.name}_clause({number}, ** ({clause}))" for number, clause in enumerate(clauses)]
    lines.append(f"{program.name}_load :- forall({program.name}_clause(_, Clause), assertf(Clause))")
    return "".join(f"{line}.\n" for line in lines)


class Translation(ComparingTest):
    def check(self, notation, route, first_seed):
        for seeds in batches(first_seed, 100):
            programs = [Generator(seed, notation, Style(effects=seed % 2 == 0)).program() for seed in seeds]
            owners = {name: program for program in programs for name in program.queries}

            def build(write):
                loads = [f"{program.name}_load" for program in programs if write is through_assertf]
                return self.compile(CONSTRUCTORS + "".join(write(program, notation) for program in programs) +
                                    f"load :- {', '.join(loads) or 'true'}.\n", "--notation", notation)

            expected = self.lines("swipl", build(source_of), owners, "print_affordable(call, 5000)")
            self.assert_telling(expected, len(owners))
            output = build(route)
            for engine in ("swipl", "gprolog"):
                with self.subTest(engine=engine, seeds=seeds):
                    self.assert_agree(expected, self.lines(engine, output, expected, "load, print_all(call)"),
                                      lambda name: route(owners[name], notation))

    def test_marked_goals(self):
        self.check("pln", through_mark, 4_000_000)

    def test_eq(self):
        self.check("fnprolog", through_eq, 5_000_000)

    def test_assertf(self):
        self.check("fnprolog", through_assertf, 6_000_000)


DEFINITIONS = """\
constructor(pair, 2).
:- lazy(cell(_, on)).
one(X) = [one, X].
two(X, Y) = [two, X, Y].
three(X, Y, Z) = [three, X, Y, Z].
both(X) = [both, X].
both(X, Y) = [both, X, Y].
many(X) = X.
many(_) = again.
relation(X, Y, [X, Y]).
"""
NAMES = ["one", "two", "three", "both", "many", "relation", "pair", "cell", "missing", "'.'", "(+)", "(-)", "(*)",
         "max", "abs", "(<)", "(==)", "(@<)", "succ", "atom_length", "7"]


class Application(ComparingTest):
    """apply and @ give the same when the compiler sees the function as when it only sees a variable."""

    def query(self, chance, notation):
        """A function value, and an expression that applies the one that is put in it."""
        function = chance.choice(NAMES)
        if function in ("two", "three", "pair", "max", "relation") and chance.random() < 0.3:
            function += "(4)"
        if function != "7" and notation == "fnprolog":
            function = f"(* {function})"
        elif function.endswith("(4)"):
            function = f"(^ {function})"
        if chance.random() < 0.15:
            function = chance.choice(["fun(A, [A])", "fun(A, B, A - B)", "fun(A, fun(B, [A, B]))", "fun(1, 0)"])
        expression = "{}"
        for _ in range(chance.choice([1, 1, 2])):
            arguments = [str(chance.randint(1, 3)) for _ in range(chance.choice([1, 1, 2, 2, 3]))]
            expression = (f"apply({expression}, {', '.join(arguments)})" if chance.random() < 0.5
                          else f"({expression} @ {' @ '.join(arguments)})")
        return function, expression

    def test_known_and_unknown_functions(self):
        for notation in NOTATIONS:
            chance = random.Random(notation)
            queries = {f"q{seed}": self.query(chance, notation) for seeds in batches(0, 300) for seed in seeds}
            bind = {"pln": "? Value = {}", "fnprolog": "Value = ? {}", "functional": "Value = {}"}[notation]

            def source(hidden):
                return DEFINITIONS + "hidden(X) = X.\n" + "".join(
                    f"{name}(Answer) :- catch(({bind.format(shape.format(f'hidden({function})' if hidden else function))}),"
                    " Ball, Value = thrown(Ball)), outline(Value, Answer).\n"
                    for name, (function, shape) in queries.items()) + OUTLINE

            for engine in ("swipl", "gprolog"):
                with self.subTest(notation=notation, engine=engine):
                    known, unknown = (self.lines(engine, self.compile(source(hidden), "--notation", notation), queries,
                                                 "print_all(call)") for hidden in (False, True))
                    self.assertGreater(sum("thrown" not in line for line in known.values()), len(queries) / 4)
                    self.assert_agree(known, unknown, lambda name: queries[name][1].format(queries[name][0]))


# An error's details and a lambda's name may differ.
OUTLINE = """\
:- notation(prolog).
outline(thrown(Ball), thrown(Kind)) :- !, ( Ball = error(Formal, _) -> true ; Formal = Ball ), functor(Formal, Kind, _).
outline(Value, lambda) :-
    callable(Value), functor(Value, Name, _), atom(Name), sub_atom(Name, 0, 1, _, First), First == q, !.
outline(Value, Value).
"""


KNOWLEDGE = """\
:- use_module(library(prelude)).
:- use_module(library(clpfd)).
:- meta_predicate(twice(0)).
:- meta_predicate(each(1, ?)).
:- dynamic(stored/2).
inc(X) = X + 1.
add(X, Y) = X + Y.
adder(N) = fun(X, X + N).
half(X) = X // 0.
next(_) = K :- flag(count, K, K + 1).
above(X, Y) :- Y > X.
twice(G) :- call(G), call(G).
each(G, Xs) :- maplist(G, Xs).
digit(D) --> [D].
show(Goal, A) :- flag(count, _, 0), catch(findall(A, Goal, As), error(E, _), As = thrown(E)), print(As), nl.
"""
# Each binds A. None may throw or fail.
GOALS = r"""
A = 2 * user:inc(1)
A = 10 - user:inc(1) * 2 - user:inc(0)
A = [inc(1), ^inc(inc(1)), ^^inc(inc(1)), 1 < inc(1)]
A = { ?inc(1) > 1 -> yes ; no }
A is 1 + inc(2)
user:(A = inc(1), true)
A = map(add(5), take(2, range(1, 9)))
A = foldl(+, 0, map(adder(1), [1, 2]))
maplist(add(inc(1)), [1], A)
maplist(adder(2), [1], A)
maplist(take(1), [[a, b]], A)
maplist(reverse, [[a, b]], A)
foldl(add, [1, inc(1)], 0, A)
include(above(1), [1, 2], A)
(each(above(0), [1]), A = yes)
call(add(1), 2, A)
maplist([X, Y]>>(Y = inc(X)), [1], A)
(F = [X, Y]>>(Y = inc(X)), call(F, 1, A))
maplist(call, [X = 1, A = inc(X)])
findall(inc(X), member(X, [1, 2]), A)
setof(inc(X), Y^member([X, Y], [[2, a], [1, b]]), A)
aggregate_all(count, member(_, [1, inc(1)]), A)
aggregate_all(max(inc(Y)), member(Y, [1, 2]), A)
aggregate_all(max(inc(K), V), member([K, V], [[1, a], [2, b]]), max(_, A))
aggregate_all(r(count, min(inc(K), K)), member(K, [3, 2]), r(_, min(A, _)))
aggregate_all(sum(inc(K)), K, member(K, [1, 1, 2]), A)
aggregate(bag(inc(K)), member(K, [1, 2]), A)
catch(_ = half(1), error(evaluation_error(A), _), true)
with_output_to(^string(A), twice(write(next(0))))
with_output_to(^string(A), twice(twice(write(next(0)))))
(foreach(member(X, [1, 2]), inc(X) > 0), A = yes)
forall(member(X, [1, 2]), inc(X) > X) -> A = yes
phrase((digit(inc(0)), [inc(1)], {A = inc(2)}), [1, 2])
(retractall(stored(_, _)), assertz((stored(X, Y) :- Y = inc(X))), stored(1, A))
(X in 1..inc(2) \/ 7..sup, fd_dom(X, A))
([X] ins 0..inc(1), fd_sup(X, A))
A #= inc(1) + 1
(A + 1 #= inc(2))
(A #<==> (X #= Y + inc(0)), Y = 1, X = 2)
(sum([A, 1], #=, Y + inc(1)), Y = 1)
(A in 1..3, once(labeling([max(A + inc(1))], [A])))
""".strip().splitlines()


class Knowledge(harness.FolderTest):
    """Whatever the compiler knows about a predicate's arguments, the support knows too."""

    def test_goals_mean_the_same_when_built_at_run_time(self):
        source = KNOWLEDGE + "".join(
            f"compiled({number}, A) :- ?(({goal})).\nbuilt({number}, A, ?(({goal}))).\n"
            for number, goal in enumerate(GOALS))
        output = self.write("out.pl", harness.compile_text(":- style_check(-singleton).\n"
                                                           ":- discontiguous((compiled/2, built/3)).\n" + source))
        compiled, built = (
            dict(zip(GOALS, harness.run_prolog("swipl", [output], f"forall(built(N, A, G), show({route}, A))")
                     .splitlines(), strict=True)) for route in ("compiled(N, A)", "G"))
        self.assertEqual({goal: line for goal, line in compiled.items() if line == "[]" or "thrown" in line}, {})
        self.assertEqual(built, compiled)
