"""What a program that is compiled with --debug says about its failures and exceptions."""

import harness

SOURCE = """\
:- notation(functional).
:- use_module(library(prelude)).
:- lazy([_|on]).
price(tea) = 3.
total([]) = 0.
total([X|Xs]) = price(X) + total(Xs).
inverses(Xs) = sum(map(fun(X, 6 // X), Xs)).
falling(N) = [N|falling(N // (N - 2))].
on(F, X) = apply(F, X).
careful(X) = { price(X) > 0 -> dear ; X == oil -> price(salt) }.
lenient(X) = price(X).
lenient(_) = 0.
structure Shop = struct cost(X) = 1 // X. end.
rest([_|_], N) = 1 // N.
"""

REPORTS = {
    "total([tea, salt])": ["no equation applies to price(salt) at shop.pl:6", "in total([salt]) at shop.pl:6",
                           "in total([tea,salt])"],
    "sum(map(price, [tea, oil]))": ["no equation applies to price(oil)", "in sum([3|...])"],
    "on(price, oil)": ["no equation applies to price(oil) at shop.pl:9", "in on(price, oil)"],
    "careful(milk)": ["no equation applies to careful(milk)"],
    "careful(oil)": ["no equation applies to price(salt) at shop.pl:10", "in careful(oil)"],
    "lenient(oil) =:= 1": [],
    "inverses([1, 0])": ["in fun(X, 6 // X) applied to 0 at shop.pl:7", "in sum([6|...]) at shop.pl:7",
                         "in inverses([1,0])"],
    "nth(4, falling(2))": ["in the suspended falling(N // (N - 2)) at shop.pl:8", "in nth(4, [2|...])"],
    "Shop/cost(0)": ["in Shop/cost(0)"],
    "rest(from(1), 0)": ["in rest([1|...], 0)"],
    "rest(nf(range(1, 50)), 0)": ["in rest([1,2,3,4,5,6,7,8,9,10|...], 0)"],
}


def notes(messages: str) -> list[str]:
    return [line.removeprefix("plnc: note: ") for line in messages.splitlines() if line.startswith("plnc: note: ")]


class Debug(harness.FolderTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("shop.pl", SOURCE)

    def test_the_prompt_explains_each_query(self) -> None:
        for engine in harness.ENGINES:
            queries = "".join(goal + ".\n" for goal in REPORTS)
            said = self.plnc("shop.pl", "--debug", "--engine", engine, "--repl", stdin=queries).stderr
            self.assertEqual(notes(said), [line for report in REPORTS.values() for line in report], engine)

    def test_without_it_the_messages_suggest_it(self) -> None:
        for goal in ("price(oil)", "Shop/cost(0)"):
            said = self.plnc("shop.pl", "--run", goal, status=1).stderr
            self.assertEqual((notes(said), "--debug" in said), ([], True))
        self.assertNotIn("plnc.traced", self.plnc("shop.pl").stdout)

    def test_an_engines_own_prompt_gets_the_report(self) -> None:
        self.plnc("shop.pl", "--debug", "-o", "out.pl")
        self.assert_prints(["out.pl"], "no equation applies to price(salt) at shop.pl:6\n",
                           "( total([salt], _) ; plnc_why )")

    def test_a_fault_is_followed_across_host_modules(self) -> None:
        self.write("inner.pl", ":- module(inner, [half//1]).\nhalf(X) = exact(X) // 2.\nexact(2) = 2.\n")
        self.write("outer.pl", ":- module(outer, []).\n:- use_module(inner).\nf(X) = half(X).\n")
        said = self.plnc("outer.pl", "--debug", "--engine", "swipl", "--run", "f(3)", status=1).stderr
        self.assertEqual(notes(said), ["no equation applies to exact(3) at inner.pl:2", "in half(3) at outer.pl:3",
                                       "in f(3)"])
