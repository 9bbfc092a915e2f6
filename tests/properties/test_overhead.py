"""Compiled code costs no more on SWI-Prolog than what a careful programmer writes: inferences, choice points, stack."""

import math
import re
from typing import NamedTuple

import harness
from comparing import HERE

LAZY_PROGRAMS = harness.ROOT / "tests" / "benchmark" / "lazy"
PRELUDE = ":- use_module(library(prelude)).\n"
LAZY = ":- lazy([_|on]).\n"

BY_HAND = """\
fib(0, 0) :- !.
fib(1, 1) :- !.
fib(N, F) :- A is N - 1, fib(A, FA), B is N - 2, fib(B, FB), F is FA + FB.

tak(X, Y, Z, R) :-
    (   X =< Y
    ->  R = Z
    ;   X1 is X - 1, tak(X1, Y, Z, A), Y1 is Y - 1, tak(Y1, Z, X, B), Z1 is Z - 1, tak(Z1, X, Y, C), tak(A, B, C, R)
    ).

joined([], Ys, Ys).
joined([X|Xs], Ys, [X|Zs]) :- joined(Xs, Ys, Zs).
backwards([], []).
backwards([X|Xs], Ys) :- backwards(Xs, Zs), joined(Zs, [X], Ys).

inserted(leaf, K, node(leaf, K, leaf)).
inserted(node(L, M, R), K, T) :-
    ( K < M -> T = node(L1, M, R), inserted(L, K, L1) ; T = node(L, M, R1), inserted(R, K, R1) ).
tree([], leaf).
tree([K|Ks], T) :- tree(Ks, T0), inserted(T0, K, T).
"""

AS_FUNCTIONS = """\
constructor(node, 3).
fib(0) = 0 :- !.
fib(1) = 1 :- !.
fib(N) = fib(N - 1) + fib(N - 2).

tak(X, Y, Z) = { X =< Y -> Z ; tak(tak(X - 1, Y, Z), tak(Y - 1, Z, X), tak(Z - 1, X, Y)) }.

joined([], Ys) = Ys.
joined([X|Xs], Ys) = [X|joined(Xs, Ys)].
backwards([]) = [].
backwards([X|Xs]) = joined(backwards(Xs), [X]).

inserted(leaf, K) = node(leaf, K, leaf).
inserted(node(L, M, R), K) = { K < M -> node(inserted(L, K), M, R) ; node(L, M, inserted(R, K)) }.
tree([]) = leaf.
tree([K|Ks]) = inserted(tree(Ks), K).
"""

WITH_MARKS = """\
fib(0) = 0 :- !.
fib(1) = 1 :- !.
fib(N) = ?fib(N - 1) + fib(N - 2).

tak(X, Y, Z) = ?{ X =< Y -> Z ; tak(tak(X - 1, Y, Z), tak(Y - 1, Z, X), tak(Z - 1, X, Y)) }.

joined([], Ys) = Ys.
joined([X|Xs], Ys) = [X|?joined(Xs, Ys)].
backwards([]) = [].
backwards([X|Xs]) = ?joined(backwards(Xs), [X]).

inserted(leaf, K) = node(leaf, K, leaf).
inserted(node(L, M, R), K) = ?{ K < M -> *node(?inserted(L, K), M, R) ; *node(L, M, ?inserted(R, K)) }.
tree([]) = leaf.
tree([K|Ks]) = ?inserted(tree(Ks), K).
"""

WITH_FUNCTORS = """\
signature ORDER = sig pred before:2. end.
signature SORT = sig pred sorted:2. end.
functor Reversed(O : ORDER) = struct before(X, Y) :- O/before(Y, X). end.
functor Sorter(O : ORDER) : SORT = struct
    placed([], X) = [X].
    placed([Y|Ys], X) = { O/before(X, Y) -> [X, Y|Ys] ; [Y|placed(Ys, X)] }.
    sorted([]) = [].
    sorted([X|Xs]) = placed(sorted(Xs), X).
end.
structure Less = struct before(X, Y) :- X < Y. end.
abstraction Down : SORT = Sorter(Reversed(Less)).
structure Front = struct open Down. end.
descending(Xs) = Front/sorted(Xs).
"""

FLAT = """\
less(X, Y) :- X < Y.
greater(X, Y) :- less(Y, X).
placed([], X) = [X].
placed([Y|Ys], X) = { greater(X, Y) -> [X, Y|Ys] ; [Y|placed(Ys, X)] }.
sorted([]) = [].
sorted([X|Xs]) = placed(sorted(Xs), X).
descending(Xs) = sorted(Xs).
"""

PRELUDE_CALLS = {
    "id(1)": "1", "const(1, 2)": "1", "compose(fun(X, X + 1), abs, -3)": "4", "flip(-, 1, 5)": "4",
    "not(true)": "false", "not(false)": "true", "and(true, false)": "false", "and(false, true)": "false",
    "or(true, false)": "true", "or(false, true)": "true", "ifThen(true, 1)": "1", "ifThenElse(true, 1, 2)": "1",
    "ifThenElse(false, 1, 2)": "2", "fst((1, 2))": "1", "snd((1, 2))": "2", "head(range(1, 3))": "1",
    "tail(range(1, 3))": "[2,3]", "length(range(1, 3))": "3", "length([])": "0", "nth(0, range(1, 3))": "1",
    "nth(2, range(1, 3))": "3", "last(range(1, 3))": "3", "app(range(1, 2), range(3, 4))": "[1,2,3,4]",
    "app([], [])": "[]", "concat([range(1, 2), [], range(3, 3)])": "[1,2,3]", "reverse(range(1, 3))": "[3,2,1]",
    "take(0, range(1, 3))": "[]", "take(2, range(1, 3))": "[1,2]", "take(5, range(1, 3))": "[1,2,3]",
    "drop(2, range(1, 3))": "[3]", "drop(5, range(1, 3))": "[]", "takeWhile(fun(X, X < 3), range(1, 4))": "[1,2]",
    "takeWhile(fun(X, X < 9), range(1, 2))": "[1,2]", "dropWhile(fun(X, X < 3), range(1, 4))": "[3,4]",
    "dropWhile(fun(X, X < 9), range(1, 4))": "[]", "map(fun(X, X * X), range(1, 3))": "[1,4,9]",
    "map(not, [true, false])": "[false,true]", "filter(fun(X, X mod 2 =:= 1), range(1, 4))": "[1,3]",
    "foldl(-, 10, range(1, 2))": "7", "foldr(-, 10, range(1, 2))": "9",
    "zip(range(1, 2), range(3, 9))": "[(1,3),(2,4)]", "zip(range(1, 9), range(3, 3))": "[(1,3)]",
    "zipWith(+, range(1, 2), range(3, 9))": "[4,6]", "zipWith(max, range(1, 9), range(3, 3))": "[3]",
    "sum(range(1, 4))": "10", "product(range(1, 4))": "24", "range(3, 1)": "[]",
}
ENDLESS_CALLS = {"take(3, from(5))": "[5,6,7]", "take(3, iterate(fun(X, X * 2), 1))": "[1,2,4]"}


class Cost(NamedTuple):
    inferences: int
    choice_points: int
    answer: str


class CostTest(harness.FolderTest):
    def compile(self, name, source, *flags):
        return self.write(name, harness.compile_text(source, *flags))

    def costs(self, files, closures, **options):
        goal = ", ".join(f"print_cost({closure})" for closure in closures)
        lines = harness.run_prolog("swipl", [HERE / "cost.pl", *files], goal, **options).splitlines()
        return [Cost(int(a), int(b), answer) for a, b, answer in (line.split(" ", 2) for line in lines)]


class FirstOrder(CostTest):
    def test_choice_points_are_counted(self):
        self.assertEqual([cost.choice_points for cost in self.costs([], ["between(1, 3)", "succ(1)"])], [1, 0])

    def test_classics_cost_no_more_than_by_hand(self):
        keys = [n * 37 % 101 for n in range(100)]
        closures = ["fib(15)", "tak(12, 8, 4)", f"backwards({keys})", f"tree({keys})"]
        by_hand = self.costs([self.write("hand.pl", BY_HAND)], closures)
        for notation, source in (("pln", AS_FUNCTIONS), ("functional", AS_FUNCTIONS), ("fnprolog", WITH_MARKS)):
            compiled = self.costs([self.compile("out.pl", source, "--notation", notation)], closures)
            for closure, ours, theirs in zip(closures, compiled, by_hand, strict=True):
                with self.subTest(notation=notation, goal=closure[:20]):
                    self.assertEqual(ours.answer, theirs.answer)
                    self.assertLessEqual(ours.inferences, theirs.inferences)
                    self.assertLessEqual(ours.choice_points, theirs.choice_points)

    def test_functors_cost_exactly_what_the_flat_program_costs(self):
        keys = [n * 37 % 101 for n in range(100)]
        modular, flat = (self.costs([self.compile("out.pl", source)], [f"descending({keys})"])
                         for source in (WITH_FUNCTORS, FLAT))
        self.assertEqual(modular, flat)
        self.assertEqual(flat[0].answer, str(sorted(keys, reverse=True)).replace(" ", ""))


class Comprehensions(CostTest):
    def test_they_cost_no_more_than_loops_by_hand(self):
        ours = self.compile("out.pl", PRELUDE + """
            squares(Xs) = [X * X || X <- Xs, X mod 2 =:= 0].
            pairs(Xs) = [(X, Y) || X <- Xs, Y <- Xs, X < Y].
            halves(N) = [H || I <- range(1, N), H = I // 2, H > 1].
            """)
        theirs = self.write("hand.pl", """
            squares([], []).
            squares([X|Xs], R) :- ( X mod 2 =:= 0 -> Y is X * X, R = [Y|Ys] ; R = Ys ), squares(Xs, Ys).
            pairs(Xs, R) :- rows(Xs, Xs, R).
            rows([], _, []).
            rows([X|Xs], Ys, R) :- row(Ys, X, R, Rest), rows(Xs, Ys, Rest).
            row([], _, R, R).
            row([Y|Ys], X, R, Rest) :- ( X < Y -> R = [(X, Y)|R1] ; R = R1 ), row(Ys, X, R1, Rest).
            halves(N, R) :- halves(1, N, R).
            halves(I, N, R) :-
                ( I > N -> R = [] ; H is I // 2, ( H > 1 -> R = [H|R1] ; R = R1 ), J is I + 1, halves(J, N, R1) ).
            """)
        keys = list(range(40))
        closures = [f"squares({keys})", f"pairs({keys})", "halves(40)"]
        for compiled, by_hand in zip(self.costs([ours], closures), self.costs([theirs], closures), strict=True):
            self.assertEqual((compiled.answer, compiled.choice_points), (by_hand.answer, 0))
            # One call enters the loop.
            self.assertLessEqual(compiled.inferences, by_hand.inferences + 1)


class Prelude(CostTest):
    def check(self, heading, calls, outputs):
        files = [self.compile(f"{name}.pl", heading + "".join(
            f"{name}{index}(_) = nf({call}).\n" for index, call in enumerate(calls))) for name in outputs]
        for name in outputs:
            costs = self.costs(files, [f"{name}{index}(go)" for index in range(len(calls))])
            self.assertEqual({call: (cost.answer, cost.choice_points) for call, cost in zip(calls, costs)},
                             {call: (answer, 0) for call, answer in calls.items()})

    def test_every_function_is_called(self):
        text = (harness.ROOT / "src" / "runtime" / "prelude.pl").read_text()
        exported = set(re.findall(r"(\w+)//\d", re.search(r":- module\(.*?\]\)\.", text, re.DOTALL)[0]))
        called = set(re.findall(r"(\w+)\(", " ".join([*PRELUDE_CALLS, *ENDLESS_CALLS])))
        self.assertEqual(called - {"fun"}, exported)

    def test_eager_calls_leave_no_choice_point(self):
        self.check(PRELUDE, PRELUDE_CALLS, ["a"])

    def test_lazy_calls_leave_no_choice_point(self):
        self.check(PRELUDE + LAZY, PRELUDE_CALLS | ENDLESS_CALLS, ["a"])

    def test_two_eager_outputs_together(self):
        self.check(PRELUDE, PRELUDE_CALLS, ["a", "b"])

    def test_two_lazy_outputs_together(self):
        self.check(PRELUDE + LAZY, PRELUDE_CALLS | ENDLESS_CALLS, ["a", "b"])

    def test_an_eager_and_a_lazy_output_together(self):
        files = [self.compile("eager.pl", PRELUDE + "eager(N) = map(abs, range(1, N)).\n"),
                 self.compile("lazy.pl", PRELUDE + LAZY + "lazy(N) = nf(take(N, map(abs, from(1)))).\n")]
        for order in (files, files[::-1]):
            self.assertEqual([cost[1:] for cost in self.costs(order, ["eager(3)", "lazy(3)"])], [(0, "[1,2,3]")] * 2)


class Streams(CostTest):
    def program(self, *flags):
        return self.compile("out.pl", (LAZY_PROGRAMS / "compiled.pl").read_text(), *flags)

    def test_sieve_takes_half_the_inferences_of_the_papers_scheme(self):
        (ours,), (theirs,) = (self.costs([file], ["nth_prime(1500)"])
                              for file in (self.program(), LAZY_PROGRAMS / "scheme.pl"))
        self.assertEqual((ours.answer, theirs.answer), ("12553", "12553"))
        self.assertLessEqual(ours.inferences, theirs.inferences / 2)

    def test_permutation_sort_has_one_answer(self):
        self.assert_prints([self.program()], "[[1,2,3,4,5,6]]", "findall(S, sorted_countdown(6, S), All), write(All)")

    def test_ten_million_cells_fit_in_eight_megabytes(self):
        source = PRELUDE + LAZY + "cell(N) = nth(N, from(0)).\n"
        for target in ("portable", "swi"):
            printed = harness.run_prolog("swipl", [self.compile("out.pl", source, "--target", target)],
                                         "cell(10000000, X), write(X)", flags=["--stack-limit=8m"])
            self.assertEqual(printed, "10000000")

    def test_1500_primes_fit_in_the_default_stacks(self):
        primes = [n for n in range(2, 12554) if all(n % d for d in range(2, math.isqrt(n) + 1))]
        printed = harness.run_prolog("swipl", [self.program()], "firstPrimes(1500, Primes), write(Primes)")
        self.assertEqual(printed, str(primes).replace(" ", ""))

    def test_row_2000_fits_in_32_megabytes(self):
        for target in ("portable", "swi"):
            self.assert_gives_row_2000(self.program("--target", target))

    def test_a_join_of_the_programs_own_keeps_no_history(self):
        self.assert_gives_row_2000(self.compile("own.pl", PRELUDE + LAZY + """
            sums([], _) = [].
            sums([X|Xs], [Y|Ys]) = [X + Y|sums(Xs, Ys)].
            rows(Row) = [Row|rows(sums([0|Row], app(Row, [0])))].
            row(N) = nf(nth(N, rows([1]))).
            """))

    def assert_gives_row_2000(self, program):
        printed = harness.run_prolog("swipl", [program], "row(2000, Row), write(Row)", flags=["--stack-limit=32m"])
        self.assertEqual(printed.strip("[]").split(","), [str(math.comb(2000, k)) for k in range(2001)])
