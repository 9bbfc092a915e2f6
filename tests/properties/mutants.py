"""Slips that people make, applied to the examples one at a time.

    python3 -m mutants      with tests/support and this folder on the path, lists those that plnc misses
"""

import re
import tempfile
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import cases
import harness

TOKEN = re.compile(r"%.*|'(?:[^'\\]|\\.)*'|\"[^\"]*\"|\w+|[-+*/\\^<>=~:.?@#&$]+|\S")
GOAL = "call_with_inference_limit(main, 5000000, _)"


@dataclass(frozen=True)
class Mutant:
    kind: str
    example: Path
    begin: int
    end: int
    text: str

    def source(self) -> str:
        original = self.example.read_text(encoding="utf-8")
        return original[:self.begin] + self.text + original[self.end:]


def argument_spans(tokens: list[re.Match], opening: int) -> list[tuple[int, int]]:
    spans, depth, first = [], 0, opening + 1
    for at in range(opening, len(tokens)):
        depth += (tokens[at][0] in "([{") - (tokens[at][0] in ")]}")
        if depth == 0 or (depth == 1 and tokens[at][0] == ","):
            spans.append((tokens[first].start(), tokens[at - 1].end()))
            first = at + 1
        if depth == 0:
            break
    return spans


def mutants_of(example: Path) -> Iterator[Mutant]:
    text = example.read_text(encoding="utf-8")
    tokens = [each for each in TOKEN.finditer(text) if not each[0].startswith("%")]
    for at, token in enumerate(tokens):
        word = token[0]
        if word in ("^", "?", "~"):
            yield Mutant("dropped mark", example, *token.span(), "")
        if re.fullmatch(r"[a-z]\w{3,}", word) and word[1] != word[2]:
            yield Mutant("misspelt name", example, *token.span(), word[0] + word[2] + word[1] + word[3:])
        if word == "(" and tokens[at - 1].end() == token.start() and tokens[at - 1][0][0].islower():
            spans = argument_spans(tokens, at)
            if len(spans) > 1:
                (a, b), (c, d) = spans[:2]
                yield Mutant("swapped arguments", example, a, d, text[c:d] + text[b:c] + text[a:b])
    for declaration in re.finditer(r"(?m)^ *(fun .*:\d|constructor\(.*\))\.$", text):
        yield Mutant("forgotten constructor", example, *declaration.span(), "")


def outcome(mutant: Mutant) -> str:
    """ "caught", "missed", or "harmless" if the program still prints what it should."""
    with tempfile.TemporaryDirectory(prefix="plnc-test-") as scratch:
        Path(scratch, "case.pl").write_text(mutant.source(), encoding="utf-8")
        compiled = harness.plnc("case.pl", "-o", "out.pl", cwd=Path(scratch), status=None)
        if compiled.returncode == 0:
            done = harness.run(["swipl", "-q", "-g", GOAL, "-t", "halt", "out.pl"], cwd=Path(scratch), status=None)
            if done.stdout.splitlines() == cases.parse(mutant.example).printed:
                return "harmless"
        return "caught" if compiled.stderr else "missed"


def outcomes(every: int = 1) -> dict[Mutant, str]:
    mutants = [each for path in sorted((harness.ROOT / "examples").glob("*.pl")) for each in mutants_of(path)][::every]
    with ThreadPoolExecutor(2) as pool:
        return dict(zip(mutants, pool.map(outcome, mutants)))


if __name__ == "__main__":
    found = outcomes()
    for each in (each for each, result in found.items() if result == "missed"):
        source = each.source()
        print(each.example.name, each.kind, repr(each.text), source.split("\n")[source.count("\n", 0, each.begin)])
    print(sorted(Counter((each.kind, result) for each, result in found.items()).items()))
