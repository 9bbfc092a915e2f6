"""The tables in src/engines agree with Scryer, Trealla and Tau."""

import itertools
import json
import re
import unittest

import harness
import npm_engines


def table(name: str) -> dict[tuple[str, int], list[str]]:
    """The last column, which names engines, by name and arity."""
    text = (harness.ROOT / "src" / "engines" / f"builtins_{name}.def").read_text()
    rows = re.findall(r'^PLNC_\w+\((".*?"), (\d+), .*, ([\w |]+)\)$', text, re.MULTILINE)
    assert len(rows) == text.count("\nPLNC_")
    return {(json.loads(name), int(arity)): engines.split(" | ") for name, arity, engines in rows}


def has(marks: list[str], engine: str) -> bool:
    return "k" + engine.capitalize() in marks or "kEveryEngine" in marks


def term(name: str, arity: int, argument: str) -> str:
    quoted = "'" + name.replace("\\", "\\\\") + "'"
    return f"{quoted}({', '.join([argument] * arity)})" if arity else f"({quoted})"


def definition(key: tuple[str, int]) -> str:
    return f"{term(*key, 'k')} :- throw(own).\n"


def reaches_definition(key: tuple[str, int]) -> str:
    return f"catch(({term(*key, 'k')}, fail), Thrown, Thrown == own)"


class Tables(unittest.TestCase):
    def passing(self, engine: str, program: str, goals: dict[tuple[str, int], str]) -> set[tuple[str, int]]:
        """The keys of the goals that succeed once the program has loaded in silence."""
        probes = "".join(f"probe({at}) :- {goal}.\n" for at, goal in enumerate(goals.values()))
        job = npm_engines.Job([("tables.pl", program + probes)], ["(probe(At), write(At), nl, fail ; true)"])
        [outcome] = npm_engines.run(engine, [job])
        self.assertEqual((outcome.loading, outcome.crash), ("", ""))
        keys = list(goals)
        return {keys[int(at)] for at in outcome.printed[0].splitlines()}

    def test_arithmetic(self) -> None:
        for engine in npm_engines.ENGINES:
            with self.subTest(engine):
                listed = table("evaluables")
                goals = {key: f"T = {term(*key, '1')}, catch(_ is T, error(E, _), E \\= type_error(evaluable, _))"
                         for key in listed}
                self.assertEqual(self.passing(engine, "", goals), {key for key in listed if has(listed[key], engine)})

    def test_every_operator_is_known(self) -> None:
        source = "".join((harness.ROOT / "src" / "engines" / f"operators.{kind}").read_text()
                         for kind in ("cpp", "def"))
        known = {name for names in re.findall(r'\{\d+, \w+, (".*")', source) for name in json.loads(names).split()}
        # Trealla's current_op/3 finds none of its own, so it is given the likely names to read as operators.
        likely = {name for name, _ in table("predicates") | table("evaluables")} | known
        likely |= {"".join(name) for size in (1, 2) for name in itertools.product("+-*/\\^<>=~:?@#&$", repeat=size)}
        names = "".join(f"likely({term(name, 0, '')}).\n" for name in sorted(likely))
        reads = ("likely(Name), member(Before, ['f((', 'f((a ']), atomic_list_concat([Before, Name, ' b))'], Text), "
                 "catch(read_term_from_atom(Text, f(Term), []), _, fail), functor(Term, Name, _)")
        for engine in npm_engines.ENGINES:
            with self.subTest(engine):
                goal = f"({reads if engine == 'trealla' else 'current_op(_, _, Name)'}, write(Name), nl, fail ; true)"
                [outcome] = npm_engines.run(engine, [npm_engines.Job([("names.pl", names)], [goal])])
                self.assertEqual((outcome.loading, outcome.crash), ("", ""))
                operators = set(outcome.printed[0].split())
                self.assertIn("mod", operators)
                self.assertEqual(operators - known, set())

    def test_a_program_may_define_what_is_not_built_in(self) -> None:
        for engine in npm_engines.ENGINES:
            with self.subTest(engine):
                # A definition of an expansion hook would change how the rest is loaded.
                free = [key for key, marks in table("predicates").items()
                        if marks != ["kIso"] and not has(marks, engine) and not key[0].endswith("_expansion")]
                goals = {key: reaches_definition(key) for key in free}
                self.assertEqual(self.passing(engine, "".join(map(definition, free)), goals), set(free))

    def test_a_program_cannot_define_what_is_built_in(self) -> None:
        for engine in ("scryer", "trealla"):
            with self.subTest(engine):
                # A refusal while loading costs a fresh engine, so assertz/1 settles all that it can.
                goals = {key: f"catch((assertz(({term(*key, 'k')} :- true)), fail), error(E, _), "
                              "E = permission_error(_, _, _))"
                         for key, marks in table("predicates").items() if has(marks, engine)}
                rest = sorted(goals.keys() - self.passing(engine, "", goals))
                jobs = [npm_engines.Job([("own.pl", f"{definition(key)}probe :- {reaches_definition(key)}.\n")],
                                        ["(probe -> write(reached) ; true)"]) for key in rest]
                accepted = npm_engines.Outcome("", ["reached"], "")
                outcomes = zip(rest, npm_engines.run(engine, jobs), strict=True)
                self.assertEqual([key for key, outcome in outcomes if outcome == accepted], [])
