"""Scryer, Trealla and Tau read the clauses of SWI-Prolog's library alike with operators and without."""

import re

import harness
import npm_engines

FACTS_PER_JOB = 500
# Scryer has no back-quoted text, and Tau misreads an atom that ends in a numeric escape and any backslashes.
UNREADABLE = {"scryer": re.compile("`"), "tau": re.compile(r"\\x[0-9a-f]+\\+'")}
CHECKER = """
:- op(1200, xfx, =>).
:- op(1105, xfy, '|').
:- op(1050, xfy, *->).
check :-
    same(Place, Canonical, Indented),
    copy_term(Canonical, Copy),
    \\+ ( subsumes_term(Copy, Indented), subsumes_term(Indented, Copy) ),
    write(Place), nl,
    fail.
check :- write(checked).
"""


def facts_of(samples: str) -> list[str]:
    """The samples up to the file's first operator declaration; tests/write/library.pl has their format."""
    plain = samples.partition("\n")[2].partition("\noperator(")[0]
    return [f"same({place}, ({canonical}), ({indented})).\n" for place, canonical, indented in
            re.findall(r"^same\(3, ('.*')\)\.\n(.*)\.\n.*\n((?s:.*?))\.$", plain, re.MULTILINE)]


class Library(harness.FolderTest):
    def test_every_engine_reads_both_forms_alike(self) -> None:
        harness.run([harness.BUILD_DIR / "tests" / "write_tests", "--gtest_filter=SwiLibrary.*"],
                    env={"PLNC_KEEP_SAMPLES": str(self.folder)}, timeout=600)
        facts = [fact for path in sorted(self.folder.iterdir()) for fact in facts_of(path.read_text(errors="replace"))]
        self.assertGreater(len(facts), 10_000)
        for engine in npm_engines.ENGINES:
            readable = [fact for fact in facts if not (engine in UNREADABLE and UNREADABLE[engine].search(fact))]
            self.assertGreater(len(readable), 0.95 * len(facts))
            texts = ["".join(readable[at:at + FACTS_PER_JOB]) for at in range(0, len(readable), FACTS_PER_JOB)]
            jobs = [npm_engines.Job([("checker.pl", CHECKER), ("facts.pl", text)], ["check"]) for text in texts]
            for text, outcome in zip(texts, npm_engines.run(engine, jobs), strict=True):
                with self.subTest(engine=engine, start=text.partition(",")[0]):
                    self.assertEqual(outcome, npm_engines.Outcome("", ["checked"], ""))
