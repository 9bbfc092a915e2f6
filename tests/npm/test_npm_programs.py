"""Every program in tests/programs that names no engines also runs on Scryer, Trealla and Tau.

PLNC_PROGRAMS, a regular expression, keeps only the programs whose names it matches.
"""

import os
import re

import cases
import harness
import npm_programs


class Programs(harness.FolderTest):
    def compiled(self, case: cases.Case) -> npm_programs.Program:
        folder, _ = cases.build(case, self.folder / case.name)
        outputs = [(name, (folder / name).read_text(encoding="utf-8")) for name in case.sources]
        return npm_programs.Program(list(case.files.values()), outputs, case.printed)

    def check(self, engine: str) -> None:
        programs = {}
        for case in cases.programs():
            if case.runs_on(engine) and re.search(os.environ.get("PLNC_PROGRAMS", ""), case.name):
                with self.subTest(case.name):
                    programs[case.name] = self.compiled(case)
        self.assertTrue(programs, "there is no program to run")
        for name, fault in zip(programs, npm_programs.faults(engine, list(programs.values())), strict=True):
            with self.subTest(name):
                if fault:
                    self.fail(fault)

    def test_scryer(self) -> None:
        self.check("scryer")

    def test_trealla(self) -> None:
        self.check("trealla")

    def test_tau(self) -> None:
        self.check("tau")
