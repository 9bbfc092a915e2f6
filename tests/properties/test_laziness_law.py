"""Where the eager program ends and no suspended expression fails, the lazy one has the same set of answers."""

import itertools
import re

from comparing import ComparingTest, batches
from random_programs import CONSTRUCTORS, NOTATIONS, Generator, Style, query_clause

HEADING = ":- use_module(library(prelude)).\n" + CONSTRUCTORS
DECLARATIONS = [
    ":- lazy([_|on]).\n",
    ":- lazy([on|on]).\n:- lazy(pair(on, on)).\n:- lazy(box(on)).\n",
    ":- lazy([on|_]).\n:- lazy(pair(_, on)).\n",
    ":- lazy(pair(on, _)).\n:- lazy(box(on)).\n:- lazy([_|on]).\n",
]

# A cut or a negation that forces a suspension also prunes its choices, so a program has one or the other.
# Predicates are left out because their clauses, where they have no mark, are not lazy.
DETERMINISTIC = Style(failure=False, choice=False, predicates=False, prelude=True)
NONDETERMINISTIC = Style(failure=False, commitment=False, predicates=False, prelude=True)


def finished_source(program, notation):
    mark = "? " if notation == "fnprolog" else ""
    queries = [query_clause(name, notation, f"{mark}nf({value.expression})") for name, value in program.queries.items()]
    return "".join(f"{clause}.\n" for clause in [*program.clauses, *queries])


def as_sets(lines):
    return {name: "".join(sorted(set(re.findall(r"<[^>]*>|[^<]+", line)))) for name, line in lines.items()}


class Law(ComparingTest):
    def check(self, style, first_seed):
        for index, (notation, declarations) in enumerate(itertools.product(NOTATIONS, DECLARATIONS)):
            for seeds in batches(first_seed + index * 50_000, 25):
                programs = [Generator(seed, notation, style).program() for seed in seeds]
                sources = {name: finished_source(program, notation) for program in programs for name in program.queries}
                text = HEADING + "".join(dict.fromkeys(sources.values()))
                eager = self.lines("swipl", self.compile(text, "--notation", notation), sources,
                                   "print_affordable(call, 5000)")
                self.assert_telling(eager, len(sources))
                self.assertNotIn("", eager.values(), "the law needs functions that never fail")
                engine, target = [("swipl", "portable"), ("swipl", "swi"), ("gprolog", "portable")][index % 3]
                output = self.compile(declarations + text, "--notation", notation, "--target", target)
                with self.subTest(notation=notation, declarations=declarations, engine=engine, target=target):
                    self.assertIn("'$lazy'", self.read(output))
                    self.assert_agree(as_sets(eager), as_sets(self.lines(engine, output, eager, "print_all(call)")),
                                      sources.get)

    def test_deterministic_programs(self):
        self.check(DETERMINISTIC, 7_000_000)

    def test_nondeterministic_programs(self):
        self.check(NONDETERMINISTIC, 8_000_000)

    def test_the_law_fails_without_sharing(self):
        """The random programs are rich enough to tell call-time choice from run-time choice."""
        programs = [Generator(seed, "pln", NONDETERMINISTIC).program() for seed in range(100)]
        text = HEADING + "".join(finished_source(program, "pln") for program in programs)
        queries = [name for program in programs for name in program.queries]
        eager, unshared = (as_sets(self.lines("swipl", self.compile(heading + text), queries,
                                              "print_affordable(call, 5000)"))
                           for heading in ("", DECLARATIONS[1] + ":- choice(run_time).\n"))
        self.assertTrue(any(eager[name] != unshared[name] for name in eager.keys() & unshared.keys()))
