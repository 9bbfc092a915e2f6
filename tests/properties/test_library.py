"""Plain Prolog is untouched: the installed SWI-Prolog library comes out byte for byte."""

import subprocess
import unittest
from pathlib import Path

import harness

# They need the operators of packages that are not installed.
INCOMPLETE = {"dialect/sicstus4/clpfd.pl", "latex2html/sty_xpce.pl", "rdf_diagram.pl"}


class Library(unittest.TestCase):
    maxDiff = None

    def test_every_file_is_copied(self):
        library = Path(harness.run_prolog("swipl", [], "current_prolog_flag(home, Home), write(Home)")) / "library"
        files = [file for file in sorted(library.rglob("*.pl")) if str(file.relative_to(library)) not in INCOMPLETE]
        self.assertGreater(len(files), 300)
        search = [word for folder in sorted({file.parent for file in files}) for word in ("-I", folder)]
        changed = {}
        for file in files:
            done = subprocess.run([harness.PLNC, *search, file], capture_output=True, timeout=120)
            if done.returncode != 0 or done.stdout != file.read_bytes():
                changed[str(file)] = (done.returncode, done.stderr[:300])
        self.assertEqual(changed, {})
