"""Applies the repairs that messages carry. Each must make its message go, and the first must give the right result."""

import json

import harness

FUNCTIONAL = ":- notation(functional).\n"
FNPROLOG = ":- notation(fnprolog).\n"
PRELUDE = ":- use_module(library(prelude)).\n"

# The code, a source whose main/0 has one slip, and what it prints once repaired.
SLIPS = [
    ("not-a-number", FUNCTIONAL + "cell(R, C, V) = (R, C)-V.\nmain :- write(cell(1, 2, a)).", "(1,2)-a"),
    ("not-a-number", "main :- ?P = K - V, K = a, V = b, write(P).", "a-b"),
    ("unknown-function", "double(X) = X * 2.\nmain :- ?write(duoble(2)).", "4"),
    ("unknown-function", "f(X) = box(X).\nmain :- ?write(f(1)).", "box(1)"),
    ("unknown-function", "main :- ?write(take(1, [a, b])).", "[a]"),
    ("unknown-function", "same(X, Y) = (X = Y).\nmain :- ?write(same(a, b)).", "false"),
    ("unknown-function", "f(X) = (X > 0 -> a ; b).\nmain :- ?write(f(1)).", "a"),
    ("unknown-function", PRELUDE + "double(X) = X * 2.\nmain :- ?write(map(duoble, [1])).", "[2]"),
    ("wrong-arity", PRELUDE + "add(X, Y) = X + Y.\nmain :- ?F = add(1), ?write(map(F, [1])).", "[2]"),
    ("misspelt-function", FUNCTIONAL + "double(X) = X * 2.\nmain :- write(duoble(2)).", "4"),
    ("unevaluated", "f(X) = X + 1.\nmain :- Y is f(1) * 2, write(Y).", "4"),
    ("unevaluated", FNPROLOG + "f(X) = ?X + 1.\nmain :- Y is f(1) * 2, write(Y).", "4"),
    ("mark-as-data", "f(X) = X + 1.\nmain :- write(?f(1)).", "2"),
    ("singleton", "f(X, Y) = X.\nmain :- ?write(f(1, 2)).", "1"),
    ("singleton", "f(Height) = Height + Height * Heigth.\nmain :- ?write(f(2)).", "6"),
    ("endless-list", PRELUDE + "main :- ?write(take(2, from(1))).", "[1,2]"),
    ("bad-conditional", "f(X) = {X, 1}.\nmain :- ?write(f(0)).", "{0,1}"),
    ("bad-notation", ":- notation(functionl).\nmain :- write(1 + 2).", "3"),
    ("other-notation", "limit = 3.\nmain :- ?write(limit()).", "3"),
    ("missing-full-stop", "p(1)\nmain :- p(X), write(X).", "1"),
    ("missing-operator", "main :- 1 <= 2, write(yes).", "yes"),
    ("missing-operator", "main :- write (yes).", "yes"),
    ("missing-term", "main :- write([a, , b]).", "[a,b]"),
    ("unbalanced-bracket", "main :- write(a)).", "a"),
    ("undeclared", "structure S = struct double(X) = X * 2. end.\nmain :- ?write(S/duoble(1)).", "2"),
    ("unknown-module", "structure Stack = struct p(1). end.\nstructure T = Stakc.\nmain :- T/p(X), write(X).", "1"),
    ("call-as-data", FUNCTIONAL + "main :- write(sort([b, a])).", "[a,b]"),
    ("call-as-data", FUNCTIONAL + "main :- X = 12, write([-1, gcd(X, 18)]).", "[-1,6]"),
    ("call-as-data", FUNCTIONAL + "f(Xs) = sum(Xs).\nmain :- write(f([1, 2])).", "3"),
    ("constructor-is-function", FUNCTIONAL + PRELUDE + "size(v) = 1.\nsize(app(F, A)) = size(F) + size(A).\n"
     "two(X) = app(X, X).\nmain :- nb(V), write(size(two(V))).\n:- dynamic(nb/1).\nnb(v).", "2"),
    ("uncalled-constant", "limit() = 3.\nmain :- ?write(limit).", "3"),
    ("uncalled-function", "f(X) = X + 1.\nmain :- format('~w', [f(1)]).", "2"),
    ("value-as-goal", "odd(X) = (X mod 2 =:= 1).\nmain :- F = odd, ( F @ 1 -> write(yes) ; write(no) ).", "yes"),
    ("call-in-throw", "f(X) = X + 1.\ng(X) = throw(big(f(X))).\nmain :- catch(g(1, _), B, write(B)).", "big(2)"),
    ("shared-by-lambdas", PRELUDE + "g(Xs, Ys) = app(map(fun(X, { atom_length(X, L) -> L }), Xs),\n"
     "map(fun(Y, { atom_length(Y, L) -> L }), Ys)).\nmain :- ?write(g([a, bb], [ccc])).", "[1,2,3]"),
    ("mark-swallows", FNPROLOG + "d(x) = 1.\nd(U + V) = ?d(U) + ?d(V).\nmain :- write(?d(*(x + x))).", "1+1"),
    ("pair-template", "sq(X) = X * X.\nmain :- ?findall(X-sq(X), member(X, [2, 3]), L), write(L).", "[2-4,3-9]"),
    ("lazy-constant", FUNCTIONAL + PRELUDE + ":- lazy([_|on]).\nfibs = [0, 1|zipWith(+, fibs, tail(fibs))].\n"
     "main :- write(nth(40, fibs)).", "102334155"),
    ("hook-in-structure", "structure S = struct portray(_) :- write('it'). end.\nmain :- portray(x).", "it"),
    ("unknown-goal", "f(X) = X.\nmain :- ?wirte(f(1)).", "1"),
    ("unknown-goal", ":- use_module(library(plnc/lists)).\nodd(X) :- X mod 2 =:= 1.\n"
     "main :- ( ?any(odd, [1]) -> write(yes) ; write(no) ).", "yes"),
    ("misspelt-head", "szie([]) = 0.\nsize([_|T]) = 1 + size(T).\nmain :- ?write(size([a])).", "1"),
    ("misspelt-constructor", FUNCTIONAL + "size(node(_)) = 1.\none(X) = ndoe(X).\nmain :- one(a, T), write(T).",
     "node(a)"),
    ("pair-subtracted", PRELUDE + "by(F, Xs) = keysort(map(fun(X, F @ X - X), Xs)).\n"
     "main :- ?write(by(abs, [-2, 1])).", "[1-1,2- -2]"),
    ("pair-subtracted", "pair(K, V) = K - V.\nmain :- ?write(pair(a, 1)).", "a-1"),
    ("pair-subtracted", "pair(K, V) = K - V.\nkey(K-_) = K.\nmain :- ?write(key(pair(3, 1))).", "3"),
    ("no-match", "at(0, [X|_]) = X.\nmain :- ?write(at([a], 0)).", "a"),
    ("no-match", FUNCTIONAL + "first([X|_]) = X.\nmain :- write(first(atom_chars(ab))).\nkept(atom_chars(_)).", "a"),
]


def repaired(source: str, repair: dict) -> str:
    starts = [0]
    for line in source.splitlines(keepends=True):
        starts.append(starts[-1] + len(line))
    begin = starts[repair["line"] - 1] + repair["column"] - 1
    end = starts[repair["end_line"] - 1] + repair["end_column"] - 1
    return source[:begin] + repair["text"] + source[end:]


class Repairs(harness.FolderTest):
    def messages(self, source: str) -> list[dict]:
        self.write("case.pl", source + "\n")
        said = self.plnc("case.pl", "-o", "out.pl", "--diagnostics", "json", status=None).stderr
        return [json.loads(line) for line in said.splitlines()]

    def test_each_repair_cures(self) -> None:
        for code, source, printed in SLIPS:
            with self.subTest(source):
                message = next((each for each in self.messages(source) if each["code"] == code), None)
                self.assertTrue(message and message["repairs"], message)
                best, *others = (repaired(source, each) for each in message["repairs"])
                for text in others:
                    left = self.messages(text)
                    self.assertEqual([each for each in left if each["code"] == code or each["severity"] == "error"], [])
                self.assertEqual(self.messages(best), [], best)
                self.assert_prints(["out.pl"], printed)

    def test_bare_werror_covers_only_the_first_release(self) -> None:
        self.write("old.pl", "f(X, Y) = X.\n")
        self.write("new.pl", "f(a) = 1.\np :- ?write(f(b)).\n")
        statuses = {flag: [self.plnc(flag, name, status=None).returncode for name in ("old.pl", "new.pl")]
                    for flag in ("-Werror", "-Werror=no-match", "-Werror=singleton", "-Werror=all", "-Werror=nothing")}
        self.assertEqual(statuses, {"-Werror": [1, 0], "-Werror=no-match": [0, 1], "-Werror=singleton": [1, 0],
                                    "-Werror=all": [1, 1], "-Werror=nothing": [2, 2]})
