"""Compiles each program in this folder and runs it on every engine; tests/support/cases.py has the format."""

import re
from collections.abc import Callable
from dataclasses import replace

import cases
import harness


class Programs(harness.FolderTest):
    def check(self, case: cases.Case) -> None:
        outputs, said = cases.build(case, self.folder)
        self.check_messages(case, said)
        if case.must_fail:
            self.assertFalse((outputs / cases.MAIN).exists(), "an output was written after an error")
            return
        self.check_output(case, (outputs / cases.MAIN).read_text(encoding="utf-8"))
        engines = [engine for engine in harness.ENGINES if case.runs_on(engine)]
        self.assertTrue(engines, "the case names no engine that is tested here")
        if "gprolog" in engines and case.links_natively:
            engines.append("gplc")
        for engine in engines:
            with self.subTest(engine):
                printed = harness.run_prolog(engine, case.sources, cwd=outputs)
                self.assertEqual(printed.splitlines(), case.printed)
        for flag in ["-O"] + ["--debug"] * case.can_be_debugged:
            self.check_variant(case, flag)

    def check_variant(self, case: cases.Case, flag: str) -> None:
        """The flag changes nothing that the program prints."""
        outputs, _ = cases.build(replace(case, flags=[flag, *case.flags]), self.folder / flag)
        for engine in filter(case.runs_on, harness.ENGINES):
            with self.subTest(engine, flag=flag):
                self.assertEqual(harness.run_prolog(engine, case.sources, cwd=outputs).splitlines(), case.printed)

    def check_messages(self, case: cases.Case, said: str) -> None:
        # Excerpts are left out, or a word would be found in the source that they quote.
        headlines = "\n".join(line for line in said.splitlines() if not re.match(r" *\d* \|", line))
        for message in case.messages:
            self.assertRegex(headlines, rf"{re.escape(cases.MAIN)}:{message.line}:\d+: {message.severity}")
            for word in message.words:
                self.assertIn(word, re.sub(r"(?m)^\S+:\d+:\d+: ", "", headlines))

    def check_output(self, case: cases.Case, output: str) -> None:
        code = "".join("".join(line.split()) for line in output.splitlines() if not line.startswith("%"))
        for text in case.present:
            self.assertIn(text.replace(" ", ""), code)
        for text in case.absent:
            self.assertNotIn(text.replace(" ", ""), code)


def checking(case: cases.Case) -> Callable[[Programs], None]:
    return lambda test: test.check(case)


for program in cases.programs():
    setattr(Programs, "test_" + program.name.replace("-", "_"), checking(program))
