"""Golden cases: NAME.pl carries its commands on `%$` lines, and NAME.txt is their transcript.

The commands run in a folder where the case is case.pl, beside its `%% file` parts (see cases.py).
tests/golden/refresh rewrites the transcripts.
"""

import re
import tempfile
import unittest
from pathlib import Path

import cases
import harness
import transcripts

FOLDERS = [harness.ROOT / "tests" / name / "cases" for name in ("diagnostics", "golden")]
COMMAND = re.compile(r"^%\$ (.*)\n", re.MULTILINE)


def transcript(case: Path) -> str:
    commands = COMMAND.findall(case.read_text(encoding="utf-8"))
    if not commands:
        raise AssertionError(f"{case} has no `%$` line")
    text = ""
    with tempfile.TemporaryDirectory(prefix="plnc-test-") as scratch:
        for name, content in cases.parse(case).files.items():
            Path(scratch, name).write_text(COMMAND.sub("", content), encoding="utf-8")
        for command in commands:
            done = transcripts.play(command, Path(scratch))
            text += f"{transcripts.PROMPT}{command}\n{done.stdout}"
            if done.returncode != 0:
                text += f"[exit status {done.returncode}]\n"
    return text


def orphans(folder: Path) -> list[Path]:
    """The files that belong to no case."""
    return [path for path in sorted(folder.iterdir())
            if path.suffix not in (".pl", ".txt") or not path.with_suffix(".pl").exists()]


def check(test: unittest.TestCase, folder: Path) -> None:
    test.maxDiff = None
    test.assertEqual(orphans(folder), [])
    paths = sorted(folder.glob("*.pl"))
    test.assertTrue(paths)
    for case in paths:
        with test.subTest(case.name):
            test.assertEqual(case.with_suffix(".txt").read_text(encoding="utf-8"), transcript(case),
                             "if the change is meant, run tests/golden/refresh")
