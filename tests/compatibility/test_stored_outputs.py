"""Outputs of earlier formats, in stored/, must load beside today's and trade values with it."""

from pathlib import Path

import harness

STORED = sorted((Path(__file__).parent / "stored").glob("format-*.pl"))

CLIENT = """\
:- use_module(library(prelude)).
:- lazy([_|on]).
main :-
    ?write(take(3, map(fun(X, X + 1), multiples(10)))), nl,
    ?write(first_results(2, fun(X, -X), iterate(scaler(3), 1))), nl,
    ?write([applied_twice(fun(X, X + 5), 0), scaler(2) @ 21, applied_twice(tail, [a, b, c])]), nl,
    findall(List, ?List = nf(take(2, map(scaler(2), [1, 2, 3]))), Lists), write(Lists), nl.
"""
EXPECTED = "[11,21,31]\n[-1,-3]\n[10,42,[c]]\n[[2,4]]\n"


class StoredOutputs(harness.FolderTest):
    def test_each_format_works_before_and_after_new_output(self):
        self.assertTrue(STORED)
        self.write("client.pl", CLIENT)
        self.plnc("-Wno-unknown-function", "client.pl", "-o", "new.pl")
        for stored in STORED:
            for files in ([stored, "new.pl"], ["new.pl", stored]):
                with self.subTest(files=files):
                    self.assert_prints(files, EXPECTED)
