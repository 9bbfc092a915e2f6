"""What is within a stated limit compiles, and what is past one is refused briefly."""

import harness
from capped import MILLION, LimitTest, cap_address_space


def nested(opening, inside, closing, depth):
    return opening * depth + inside + closing * depth


class Depth(LimitTest):
    def test_9000_nested_calls_compile_and_run(self):
        self.compiled(f"next(X) = X + 1.\nfar(X) = {nested('next(', 'X', ')', 9000)}.\n")
        self.assertEqual(harness.run_prolog("swipl", [self.folder / "out.pl"], "far(0, X), write(X)"), "9000")

    def test_every_construct_nests_9000_deep(self):
        for opening, closing in (("[", "]"), ("(1+", ")"), ("{X>0->", ";0}"), ("fun(_,", ")"), ("findall(", ")"),
                                 ("proj(", ",true)"), ("apply(X,", ")"), ("^t(", ")"), ("box(", ")")):
            with self.subTest(opening):
                source = f":- lazy(box(on)).\nf(X) = {nested(opening, 'f(zork)', closing, 9000)}.\n"
                self.assertEqual(self.compiled(source).count("zork"), 1)

    def test_goals_nest_9000_deep(self):
        for opening, closing in (("\\+(", ")"), ("(X>0->", ";true)"), ("findall(X,", ",_)"), ("once(", ")")):
            with self.subTest(opening):
                source = f"f(X) = X :- {nested(opening, '(?f(zork) > 0)', closing, 9000)}.\n"
                self.assertEqual(self.compiled(source).count("zork"), 1)

    def test_brackets_up_to_the_limit(self):
        source = f"x = {nested('[', 'a', ']', 10_000)}.\n"
        self.assertEqual(self.compiled(source, "--notation", "functional").count("["), 10_000)
        (self.folder / "out.pl").unlink()
        self.assert_refused(f"f(_) = {nested('[', 'a', ']', 10_001)}.\n", "[too-deep]")

    def test_a_million_brackets(self):
        for opening, closing in (("(", ")"), ("[", "]"), ("{", "}"), ("f(", ")"), ("(", "")):
            with self.subTest(opening + closing):
                self.assert_refused(f"f(_) = {nested(opening, 'a', closing, MILLION)}.\n", "[too-deep]")

    def test_structures_nested_a_million_deep(self):
        self.assert_refused(nested("structure S = struct ", "", "end. ", MILLION), "[too-deep]")


class Files(LimitTest):
    def chain(self, levels):
        for level in range(1, levels):
            self.write(f"level{level}.pl", f":- include(level{level + 1}).\n")
        self.write(f"level{levels}.pl", "deepest(X) = X.\n")
        return ":- include(level1).\n"

    def test_100_levels_of_include(self):
        self.assertIn("deepest(X, X).", self.compiled(self.chain(100)))

    def test_101_levels_of_include(self):
        self.assert_refused(self.chain(101), "[include-too-deep]")

    def test_include_cycle(self):
        self.write("other.pl", ":- include(in).\n")
        self.assert_refused(":- include(other).\n", "[include-cycle]")

    def test_includes_that_double_at_each_level(self):
        for level in range(1, 60):
            self.write(f"level{level}.pl", f":- include(level{level + 1}).\n" * 2)
        self.write("level60.pl", "deepest(X) = X.\n")
        self.assert_refused(":- include(level1).\n", "[too-large]")

    def test_source_of_more_than_a_gibibyte(self):
        with open(self.folder / "big.pl", "wb") as sparse:
            sparse.truncate((1 << 30) + 1)
        said = self.plnc("big.pl", status=2, preexec_fn=cap_address_space).stderr
        self.assertIn("limit of 1 GiB [source-too-large]", said)


class Functors(LimitTest):
    def tower(self, floors, ground):
        """Each functor applies the one below it twice."""
        return (f"functor F0() = struct {ground} end.\n" +
                "".join(f"functor F{n}() = struct structure A = F{n - 1}(). structure B = F{n - 1}(). end.\n"
                        for n in range(1, floors + 1)) + f"structure Top = F{floors}().\n")

    def test_tower_below_the_limit(self):
        self.assertEqual(self.compiled(self.tower(14, "p(12345).")).count("12345"), 2**14)

    def test_tower_of_too_many_structures(self):
        self.assert_refused(self.tower(60, ""), "[too-large]")

    def test_tower_of_too_many_clauses(self):
        self.assert_refused(self.tower(11, "".join(f"p({n}). " for n in range(1000))), "[too-large]")

    def test_2000_applications(self):
        source = ("signature S = sig pred p:1. end.\nfunctor Next(X : S) = struct p(N) :- X/p(M), N is M + 1. end.\n"
                  "structure S0 = struct p(0). end.\n" + "".join(f"structure S{n + 1} = Next(S{n}).\n" for n in range(2000)))
        self.compiled(source)
        self.assertEqual(harness.run_prolog("swipl", [self.folder / "out.pl"], "'S2000/p'(N), write(N)"), "2000")
