"""Compiled programs give the answers, the output and the exceptions of interpreter.pl, in the same order.

    PLNC_SCALE=22.3 tests/run -R test_differential      10,000 programs, not 450
"""

from comparing import HERE, ComparingTest, batches
from random_programs import CONSTRUCTORS, Generator, Style, source_of


class Differential(ComparingTest):
    def check(self, notation, first_seed):
        for seeds in batches(first_seed, 150):
            programs = [Generator(seed, notation, Style(effects=seed % 2 == 0, forms=seed % 3 == 0)).program()
                        for seed in seeds]
            sources = {name: source_of(program, notation) for program in programs for name in program.queries}
            output = self.compile(CONSTRUCTORS + "".join(dict.fromkeys(sources.values())), "--notation", notation)
            expected = self.lines("swipl", HERE / "interpreter.pl", sources,
                                  f"interpret({notation}, 'source.pl'), print_affordable(solve, 200000)")
            self.assert_telling(expected, len(sources))
            for engine in ("swipl", "gprolog"):
                with self.subTest(engine=engine, seeds=seeds):
                    self.assert_agree(expected, self.lines(engine, output, expected, "print_all(call)"), sources.get)

    def test_pln(self):
        self.check("pln", 1_000_000)

    def test_fnprolog(self):
        self.check("fnprolog", 2_000_000)

    def test_functional(self):
        self.check("functional", 3_000_000)
