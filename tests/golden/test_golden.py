"""Pins the layout of plnc's output; tests/support/goldens.py has the format."""

import unittest
from pathlib import Path

import goldens


class Golden(unittest.TestCase):
    def test_transcripts(self) -> None:
        goldens.check(self, Path(__file__).parent / "cases")
