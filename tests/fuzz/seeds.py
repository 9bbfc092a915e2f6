"""Writes the fuzzer's first inputs to a folder: the test programs, the examples and some random programs."""

import itertools
import re
import sys
from collections.abc import Iterator
from pathlib import Path

TESTS = Path(__file__).resolve().parents[1]
sys.path.append(str(TESTS / "properties"))

from random_programs import CONSTRUCTORS, NOTATIONS, Generator, Style, source_of  # noqa: E402


def programs() -> Iterator[tuple[str, str]]:
    """Each with the notation that it starts in."""
    for path in sorted([*TESTS.glob("programs/*.pl"), *TESTS.parent.glob("examples/**/*.pl")]):
        text = path.read_text(encoding="utf-8")
        stated = re.search(rf"--notation ({'|'.join(NOTATIONS)})", text)
        # Mutations spent on expected output are wasted.
        yield stated[1] if stated else "pln", re.sub(r"(?m)^%[>!?+-].*\n", "", text).replace("%% unit ", "%% file ")
    for seed, notation, heading in itertools.product(range(8), NOTATIONS, ("", ":- lazy([on|on]).\n")):
        yield notation, heading + CONSTRUCTORS + source_of(Generator(seed, notation, Style()).program(), notation)


def main() -> None:
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True, exist_ok=True)
    for number, (notation, text) in enumerate(programs()):
        # Four more in the first digit is -O.
        options = f"%$ {NOTATIONS.index(notation) + 4 * (number % 3 > 0)}{number % 4}{number // 4 % 6}0\n"
        (folder / f"seed-{number}.pl").write_text(options + text, encoding="utf-8")


if __name__ == "__main__":
    main()
