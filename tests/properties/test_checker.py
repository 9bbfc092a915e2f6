"""The checker raises no false alarm, and catches most slips."""

import json
import re
from collections import Counter
from pathlib import Path

import cases
import harness
import mutants
from comparing import ComparingTest, batches
from random_programs import CONSTRUCTORS, Generator, Style, source_of

PRELUDE = ":- use_module(library(prelude)).\n"
SLIPS = set(re.findall(r'"([a-z-]+)", Slip', (harness.ROOT / "src/base/codes.def").read_text(encoding="utf-8")))


def slips_in(messages: str) -> list[str]:
    return [line for line in messages.splitlines() if line.rpartition("[")[2][:-1] in SLIPS - {"unread-clause"}]


class NoFalseAlarm(ComparingTest):
    def test_the_test_programs(self) -> None:
        for case in cases.programs():
            if not case.messages:
                with self.subTest(case.name):
                    self.assertEqual(slips_in(cases.build(case, self.folder / case.name)[1]), [])

    def test_the_built_in_libraries(self) -> None:
        containers = (harness.ROOT / "src/runtime/library_containers.pl").read_text(encoding="utf-8")
        self.write("all.pl", containers + "structure S = Set(Standard) and H = Heap(Standard).\n")
        self.assertEqual(self.plnc("-Werror=all", "all.pl").stderr, "")

    def test_swi_prologs_library_with_a_function_in_each_file(self) -> None:
        library = Path(harness.run_prolog("swipl", [], "current_prolog_flag(home, Home), write(Home)")) / "library"
        found = []
        for file in sorted(library.rglob("*.pl")):
            self.write(file.name, file.read_bytes() + b"\nadded_function(X) = X + 1.\n")
            found += slips_in(self.plnc("-I", file.parent, "-I", library, file.name, status=None).stderr)
            (self.folder / file.name).unlink()
        self.assertEqual(found, [])

    def test_what_cannot_match_never_succeeds(self) -> None:
        """Each query calls random functions on anything at all, so it has no answer if it draws a warning."""
        for seeds in batches(4_000_000, 300):
            source, queries = PRELUDE + CONSTRUCTORS, []
            for seed in seeds:
                generator = Generator(seed, "functional", Style(prelude=seed % 2 == 0, effects=seed % 3 == 0))
                source += source_of(generator.program(), "functional")
                queries += [f"w{seed}_{index}(yes) :- {wild_value(generator, 0)} = {wild_value(generator, 2)}.\n"
                            for index in range(8)]
            self.write("source.pl", "".join(queries) + source)
            said = self.plnc("--notation", "functional", "--diagnostics", "json", "source.pl", "-o", "out.pl").stderr
            lines = {each["line"] for each in map(json.loads, said.splitlines())
                     if each["code"] in ("no-match", "pair-subtracted") and each["line"] <= len(queries)}
            names = [queries[line - 1].partition("(")[0] for line in sorted(lines)]
            printed = self.lines("swipl", self.folder / "out.pl", names, "print_affordable(call, 200000)")
            self.assertGreater(len(printed), len(queries) / 4)
            self.assertEqual([name for name, line in printed.items() if "<yes>" in line], [])


def wild_value(generator: Generator, depth: int) -> str:
    functions = [each for each in generator.made.functions if not each.is_predicate]
    if depth == 0 or not functions or generator.maybe(0.2):
        return generator.chance.choice(["_", "_", "0", "2", "[]", "[1, 2]", "true", "red", "pair(1, red)", "box([1])"])
    function = generator.chance.choice(functions)
    return f"{function.name}({', '.join(wild_value(generator, depth - 1) for _ in function.parameters)})"


class Mutants(harness.FolderTest):
    def test_most_broken_examples_are_caught(self) -> None:
        counts = Counter(mutants.outcomes(every=3).values())
        self.assertGreater(counts["caught"], 0.6 * (counts["caught"] + counts["missed"]))
