"""The runner of test programs notices each kind of fault, and supplies what an engine lacks."""

import unittest

import npm_engines
import npm_library
import npm_programs


def plain(*texts: str, printed: list[str]) -> npm_programs.Program:
    return npm_programs.Program(list(texts), [(f"file{at}.pl", text) for at, text in enumerate(texts)], printed)


GOOD = [
    plain("main :- forall(member(X, [a, 'é']), (write(X), nl)).\n", printed=["a", "é"]),
    plain("select(own, b, c).\nmain :- select(X, _, _), write(X), nl.\n", printed=["own"]),
    plain("member(a, b, c).\nmain :- member(X, _, _), member(Y, [X]), write(Y), nl.\n", printed=["a"]),
    plain("first(1).\n", "main :- first(X), write(X), nl.\n", printed=["1"]),
    plain(":- multifile(p/1).\np(1).\n", ":- multifile(p/1).\np(2).\nmain :- findall(X, p(X), L), write(L), nl.\n",
          printed=["[1,2]"]),
    plain("word --> [a].\nmain :- phrase(word, [a]).\n", printed=[]),
    plain("xs(0) --> [].\nxs(s(N)) --> {true}, [x], xs(N).\nmain :- phrase(xs(s(s(0))), L), write(L), nl.\n",
          printed=["[x,x]"]),
    plain(":- dynamic(seen/1).\n:- initialization(assertz(seen(1))).\nmain :- seen(X), write(X), nl.\n", printed=["1"]),
]
BAD = [
    (plain("main :- unused(Singleton) = unused(1).\n", printed=[]), "loading printed:(?s:.*)Singleton"),
    (plain("main.\nbroken(.\n", printed=[]), "loading printed:(?s:.*)syntax.error"),
    (plain("main :- fail.\n", printed=[]), "main failed"),
    (plain("main :- throw(oops).\n", printed=[]), r"uncaught\(oops\)"),
    (plain("main :- write(b), nl.\n", printed=["a"]), "expected:\na\nbut got:\nb"),
]


class Runner(unittest.TestCase):
    def test_it_tells_good_programs_from_bad(self) -> None:
        for engine in npm_engines.ENGINES:
            with self.subTest(engine):
                faults = npm_programs.faults(engine, GOOD + [program for program, _ in BAD])
                self.assertEqual(faults[:len(GOOD)], [""] * len(GOOD))
                for fault, (_, pattern) in zip(faults[len(GOOD):], BAD, strict=True):
                    self.assertRegex(fault, pattern)

    def test_the_supplied_predicates_work(self) -> None:
        examples = [each.example for each in npm_library.predicates()]
        for engine in npm_engines.ENGINES:
            with self.subTest(engine):
                job = npm_engines.Job([("library.pl", npm_library.supply(engine, examples, []))], examples)
                self.assertEqual(npm_engines.run(engine, [job]), [npm_engines.Outcome("", [""] * len(examples), "")])

    def test_nothing_is_supplied_for_generated_code(self) -> None:
        output = "main :- member(_, [a]).\n"
        self.assertIn("member(", npm_library.supply("scryer", [output], [output]))
        self.assertEqual(npm_library.supply("scryer", ["% member\nmain.\n"], [output]), "")

    def test_heads_are_found(self) -> None:
        program = "% a(1).\nb(f(1, 2), ',', 0'), \"). \") :-\n    c(X), X =.. _.\n:- d(1).\ne([x, y]) --> [].\n"
        self.assertEqual(npm_library.defined_in(program), {("b", 4), ("e", 3)})
