"""The writer's random clauses (see tests/write) are read unchanged by Scryer, Trealla and Tau."""

import re
from pathlib import Path

import harness
import npm_engines

CHECKER = harness.ROOT / "tests" / "write" / "random_terms.pl"
GLUE = """
as_read(Index, Term) :- was(Index, Term, _).
:- initialization(declare_operators).
"""


def texts_in(folder: Path) -> list[str]:
    return (folder / "texts.pl").read_text().split("\n\n")[:-1]


def job_for(folder: Path) -> npm_engines.Job:
    # Each text becomes an argument, because most of them are not clauses that an engine would load.
    # The last argument keeps the variables from being singletons.
    facts = "".join(f"was({index}, ({text.removesuffix('.')}), [X, X, Y1, Y1]).\n"
                    for index, text in enumerate(texts_in(folder)))
    flag = ":- set_prolog_flag(double_quotes, {}).\n"
    table = CHECKER.read_text() + (folder / "table.pl").read_text() + GLUE
    return npm_engines.Job([("table.pl", table), ("texts.pl", flag.format("codes") + facts + flag.format("chars"))],
                           ["check_texts(as_read)"])


class RandomTerms(harness.FolderTest):
    def test_every_engine_reads_them_back(self) -> None:
        harness.run([harness.BUILD_DIR / "tests" / "write_tests", "--gtest_filter=RandomTerms.TheEngines*"],
                    env={"PLNC_KEEP_SAMPLES": str(self.folder)})
        folders = sorted(self.folder.iterdir())
        self.assertTrue(folders)
        for engine in npm_engines.ENGINES:
            for folder, outcome in zip(folders, npm_engines.run(engine, [job_for(f) for f in folders]), strict=True):
                with self.subTest(engine=engine, seed=folder.name):
                    indexes = re.findall(r"misread\((\d+)\)", "".join(outcome.printed))
                    self.assertEqual(outcome, npm_engines.Outcome("", ["checked\n"], ""),
                                     [texts_in(folder)[int(index)] for index in indexes[:3]])
