"""Every code has golden cases, CODE.pl and CODE.VARIANT.pl, and an example in docs/diagnostics.md that draws it.

tests/support/goldens.py has the format. The variants whose names start with `appendix` are the error clauses of
appendix A of Sannella and Wallen's paper, by the semantic function that states them.
"""

import re
from pathlib import Path

import goldens
import harness
import transcripts

CASES = Path(__file__).parent / "cases"
SEVERITIES = {code: "error" if gravity == "Error" else "warning" for code, gravity in re.findall(
    r'(?m)^PLNC_CODE\(\w+, "([^"]+)", (\w+)\)', (harness.ROOT / "src/base/codes.def").read_text(encoding="utf-8"))}


def reported(messages: str) -> set[tuple[str, str]]:
    return set(re.findall(r"(?m)^\S+: (error|warning): .* \[([a-z0-9-]+)\]$", messages))


class Diagnostics(harness.FolderTest):
    def test_transcripts(self) -> None:
        goldens.check(self, CASES)

    def test_every_code_has_a_case(self) -> None:
        self.assertEqual({case.name.partition(".")[0] for case in CASES.glob("*.pl")}, set(SEVERITIES))

    def test_each_case_shows_its_code(self) -> None:
        for golden in sorted(CASES.glob("*.txt")):
            code = golden.name.partition(".")[0]
            with self.subTest(golden.name):
                self.assertIn((SEVERITIES[code], code), reported(golden.read_text(encoding="utf-8")))

    def test_the_manual_has_an_example_of_every_code(self) -> None:
        page = (harness.ROOT / "docs/diagnostics.md").read_text(encoding="utf-8")
        entries = re.findall(r"(?m)^\| `([a-z0-9-]+)`( \(warning\))? \| `(.+?)` \| ", page)
        self.assertEqual([code for code, _, _ in entries], list(SEVERITIES))
        for code, warning, cell in entries:
            with self.subTest(code):
                example = cell.replace("\\|", "|")
                if example.startswith(transcripts.PROMPT):
                    messages = transcripts.play(example.removeprefix(transcripts.PROMPT), self.folder).stdout
                else:
                    self.write("example.pl", example + "\n")
                    messages = self.plnc("example.pl", status=0 if warning else 1).stderr
                self.assertEqual(reported(messages), {("warning" if warning else "error", code)})
