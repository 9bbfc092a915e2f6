"""With -O, programs give the same answers, output and errors, in the same order.

    PLNC_SCALE=25 tests/run -R test_optimiser      10,000 programs, not 400
"""

import re

import random_modes
from comparing import ComparingTest, batches
from random_programs import CONSTRUCTORS, NOTATIONS, Generator, Style, source_of

LAZY = """:- lazy([_|on]).
finished(Goal) :- functor(Goal, Query, 1), call(Query, Lazy), nf(Lazy, Answer), arg(1, Goal, Answer).
"""


class Optimiser(ComparingTest):
    def check(self, source, sources, *flags, solver="call", limit=200_000):
        everything = f"print_all({solver})"
        plain = self.compile(source, *flags).rename(self.folder / "plain.pl")
        on_swipl = self.lines("swipl", plain, sources,
                              f"set_prolog_flag(occurs_check, error), print_affordable({solver}, {limit})")
        # GNU Prolog cannot cope with a cyclic term.
        on_swipl = {name: line for name, line in on_swipl.items() if not re.search("cyclic|occurs_check", line)}
        self.assert_telling(on_swipl, len(sources) / 2)
        optimised = self.compile(source, "-O", *flags)
        self.assertNotEqual(optimised.read_text(), plain.read_text())
        self.assert_agree(on_swipl, self.lines("swipl", optimised, on_swipl, everything), sources.get)
        self.assert_agree(*(self.lines("gprolog", file, on_swipl, everything) for file in (plain, optimised)),
                          sources.get)
        for_swipl = self.compile(source, "-O", "--target", "swi", *flags)
        self.assert_agree(on_swipl, self.lines("swipl", for_swipl, on_swipl, everything), sources.get)

    def test_whole_programs(self):
        for number, seeds in enumerate(batches(4_000_000, 200)):
            notation = NOTATIONS[-1 - number % len(NOTATIONS)]
            programs = [
                Generator(seed, notation, Style(effects=seed % 2 == 0, forms=seed % 3 == 0, prelude=True)).program()
                for seed in seeds
            ]
            sources = {name: source_of(program, notation) for program in programs for name in program.queries}
            is_lazy = number % 2 == 1
            header = ":- use_module(library(prelude)).\n" + LAZY * is_lazy + CONSTRUCTORS
            with self.subTest(seeds=seeds):
                self.check(header + "".join(dict.fromkeys(sources.values())), sources, "--notation", notation,
                           solver="finished" if is_lazy else "call")

    def test_every_mode(self):
        for seeds in batches(5_000_000, 200):
            programs = [random_modes.Generator(seed).program() for seed in seeds]
            queries = {
                name: (text, f"{name}(Answer) :- {goal}.\n")
                for text, goals in programs for name, goal in goals.items()
            }
            source = (random_modes.HEADER + "".join(text for text, _ in programs) + random_modes.SUPPORT
                      + "".join(query for _, query in queries.values()))
            with self.subTest(seeds=seeds):
                self.check(source, {name: "".join(parts) for name, parts in queries.items()}, limit=5000)
