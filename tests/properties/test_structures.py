"""A random program means the same inside a structure, or made by a functor, as it does at the top level."""

import re

from comparing import ComparingTest, batches
from random_programs import CONSTRUCTORS, NOTATIONS, Generator, Style, source_of

HEADING = ":- use_module(library(prelude)).\n" + CONSTRUCTORS


def in_structure(program, notation):
    name = program.name.upper()
    body = f"struct\nfun _:_.\n{source_of(program, notation)}end"
    declared = (f"structure {name} = {body}.\n" if len(program.clauses) % 2
                else f"functor Make{name}() = {body}.\nstructure {name} = Make{name}().\n")
    return declared + "".join(f"{query}(Answer) :- {name}/{query}(Answer).\n" for query in program.queries)


def without_paths(lines):
    return {name: re.sub(r"'P\d+/(\w+)'", r"\1", line) for name, line in lines.items()}


class Structures(ComparingTest):
    def check(self, heading, first_seed):
        for index, notation in enumerate(NOTATIONS):
            for seeds in batches(first_seed + index * 100_000, 50):
                programs = [Generator(seed, notation, Style(effects=seed % 2 == 0, predicates="lazy" not in heading,
                                                            prelude=True)).program() for seed in seeds]
                owners = {name: program for program in programs for name in program.queries}

                def build(write):
                    return self.compile(heading + "".join(write(program, notation) for program in programs),
                                        "--notation", notation)

                flat = self.lines("swipl", build(source_of), owners, "print_affordable(finished, 5000)")
                self.assert_telling(flat, len(owners))
                nested = self.lines("swipl", build(in_structure), flat, "print_all(finished)")
                with self.subTest(notation=notation, seeds=seeds):
                    self.assert_agree(flat, without_paths(nested), lambda name: in_structure(owners[name], notation))

    def test_eager_programs(self):
        self.check(HEADING + "finished(Goal) :- call(Goal).\n", 9_000_000)

    def test_lazy_programs(self):
        finished = "finished(Goal) :- Goal =.. [Name, Answer], call(Name, Lazy), nf(Lazy, Answer).\n"
        self.check(HEADING + ":- lazy([_|on]).\n" + finished, 9_500_000)
