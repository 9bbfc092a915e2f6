"""Runs batches of random programs in two ways, and compares what their queries print."""

import os
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

import harness

HERE = Path(__file__).resolve().parent
BATCH = 100

Lines = dict[str, str]


def batches(first_seed: int, default: int) -> Iterator[range]:
    """The seeds of one test. PLNC_SCALE multiplies their number."""
    end = first_seed + round(default * float(os.environ.get("PLNC_SCALE", "1")))
    return (range(start, min(start + BATCH, end)) for start in range(first_seed, end, BATCH))


class ComparingTest(harness.FolderTest):
    def compile(self, source: str, *flags: str) -> Path:
        self.write("source.pl", source)
        self.plnc(*flags, "source.pl", "-o", "output.pl")
        return self.folder / "output.pl"

    def lines(self, engine: str, file: Path, queries: Iterable[str], goal: str) -> Lines:
        """What each query prints, by its name."""
        listed = self.write("queries.pl", "".join(f"query({name}).\n" for name in queries))
        # Random code has tests that cannot succeed, and only the engines' remarks on those are tolerated.
        load = f"{'style_check(-no_effect), ' * (engine == 'swipl')}consult('{file}'), write(loaded), nl"
        # GNU Prolog collects no garbage, and its default stacks are small.
        printed = harness.run_prolog(engine, [HERE / "answers.pl", listed], f"{load}, {goal}", cwd=self.folder,
                                     env={"GLOBALSZ": "500000", "MAX_ATOM": "200000"})
        loading, _, answers = printed.partition("loaded\n")
        self.assertNotRegex(loading, r"error|warning: (?!explicit unification will fail)")
        return dict(line.replace(" ", "").split(":", 1) for line in answers.splitlines())

    def assert_telling(self, lines: Lines, asked: int) -> None:
        """Queries that are left out, or that only fail, would agree whatever the compiler did."""
        self.assertGreater(sum("<" in line for line in lines.values()), asked / 2)

    def assert_agree(self, expected: Lines, actual: Lines, show: Callable[[str], str]) -> None:
        """Reports the smallest program that differs; `show` gives the source of a query."""
        self.assertEqual(list(actual), list(expected))
        if differing := [name for name in expected if expected[name] != actual[name]]:
            name = min(differing, key=lambda each: len(show(each)))
            self.fail(f"{len(differing)} queries differ, such as {name}:\n{show(name)}\n"
                      f"expected: {expected[name]}\nactual:   {actual[name]}")
