"""Chooses, from library.pl, what a program needs and an engine lacks."""

import functools
import re
from collections.abc import Iterable
from dataclasses import dataclass

import npm_engines

QUOTED = r"""0'(?:\\.|''|.)|'(?:\\x?\d\w*\\|\\.|[^'\\])*'|"(?:\\x?\d\w*\\|\\.|[^"\\])*\""""
TOKEN = re.compile(rf"{QUOTED}|%[^\n]*|/\*.*?\*/|\w+|\.(?=\s|\Z)|[-+*/\\^<>=~:.?@#&$]+|\S", re.DOTALL)


@dataclass(frozen=True)
class Predicate:
    name: str
    arity: int
    example: str
    clauses: str


@functools.cache
def predicates() -> list[Predicate]:
    text = (npm_engines.HERE / "library.pl").read_text()
    return [Predicate(name, int(arity), example, clauses)
            for name, arity, example, clauses in re.findall(r"%% (\w+)/(\d): (.*)\n((?:.+\n)+)", text)]


@functools.cache
def lacking(engine: str) -> list[Predicate]:
    probes = [f"catch(({each.example}), error(existence_error(procedure, _), _), write(lacking))"
              for each in predicates()]
    [outcome] = npm_engines.run(engine, [npm_engines.Job([], probes)])
    if outcome.crash or not set(outcome.printed) <= {"", "lacking"}:
        raise AssertionError(f"{engine} disagrees with an example in library.pl: {outcome}")
    return [each for each, printed in zip(predicates(), outcome.printed, strict=True) if printed]


def defined_in(program: str) -> set[tuple[str, int]]:
    """The names and arities of the heads that are written as `name(...)`."""
    defined = set()
    clause: list[str] = []
    for token in TOKEN.findall(program):
        if token != ".":
            clause += [] if token.startswith(("%", "/*")) else [token]
            continue
        depth, arity = 0, 1
        for at, part in enumerate(clause[1:] if clause[1:2] == ["("] else [], start=2):
            depth += (part in ("(", "[", "{")) - (part in (")", "]", "}"))
            arity += depth == 1 and part == ","
            if depth == 0:
                defined.add((clause[0], arity + (2 if clause[at:at + 1] == ["-->"] else 0)))
                break
        clause = []
    return defined


def supply(engine: str, sources: Iterable[str], outputs: Iterable[str]) -> str:
    """Only what the sources name counts, so that generated code cannot come to rely on a library unnoticed."""
    named = {token for source in sources for token in TOKEN.findall(source)}
    defined = {head for output in outputs for head in defined_in(output)}
    return "".join(each.clauses for each in lacking(engine)
                   if each.name in named and (each.name, each.arity) not in defined)
