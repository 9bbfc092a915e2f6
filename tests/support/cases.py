"""Test programs: Prolog files that define main/0 and say in comments what must happen.

    %> TEXT           the next line that main/0 prints
    %! LINE: WORDS    plnc fails with an error at LINE, and its messages have each word
    %? LINE: WORDS    plnc gives a warning at LINE, and its messages have each word
    %+ TEXT           the output has TEXT, comments and blanks aside
    %- TEXT           the output does not have TEXT
    % flags: WORDS    more arguments for plnc
    % engines: NAMES  run on these engines only; gprolog includes a native program, linked by gplc
    % not native      gplc cannot link it
    % not debugged    it must run in constant space, or be optimised, which --debug rules out
    %% file NAME      the rest, up to the next such line, is a file beside the program
    %% unit NAME      the same, but it is compiled by itself and loaded first
"""

import re
import shlex
from dataclasses import dataclass
from pathlib import Path

import harness

MAIN = "case.pl"


@dataclass(frozen=True)
class Message:
    severity: str
    line: int
    words: list[str]


@dataclass(frozen=True)
class Case:
    name: str
    files: dict[str, str]
    sources: list[str]
    """The files to compile, in loading order; the last is MAIN."""
    flags: list[str]
    engines: list[str]
    """Empty when the case runs on any engine."""
    printed: list[str]
    messages: list[Message]
    present: list[str]
    absent: list[str]
    links_natively: bool
    can_be_debugged: bool

    @property
    def must_fail(self) -> bool:
        return any(message.severity == "error" for message in self.messages)

    def runs_on(self, engine: str) -> bool:
        return not self.must_fail and (not self.engines or engine in self.engines)


def parse(path: Path) -> Case:
    text = path.read_text(encoding="utf-8")
    files = {MAIN: ""}
    units = []
    current = MAIN
    for line in re.findall(r".*\n|.+", text):
        if header := re.fullmatch(r"%% (file|unit) (\S+)\n", line):
            current = header[2]
            files[current] = ""
            if header[1] == "unit":
                units.append(current)
        else:
            files[current] += line

    def after(mark: str) -> list[str]:
        return [line.removeprefix(mark).removeprefix(" ") for line in text.split("\n") if line.startswith(mark)]

    messages = []
    for mark, severity in (("%!", "error"), ("%?", "warning")):
        for item in after(mark):
            number, _, words = item.partition(":")
            messages.append(Message(severity, int(number), words.split()))
    return Case(name=path.stem, files=files, sources=[*units, MAIN], flags=shlex.split(" ".join(after("% flags:"))),
                engines=" ".join(after("% engines:")).split(), printed=after("%>"), messages=messages,
                present=after("%+"), absent=after("%-"), links_natively=not after("% not native"),
                can_be_debugged=not after("% not debugged"))


def programs() -> list[Case]:
    """Every case in tests/programs."""
    return [parse(path) for path in sorted((harness.ROOT / "tests" / "programs").glob("*.pl"))]


def build(case: Case, folder: Path) -> tuple[Path, str]:
    """Compiles a case in an empty folder. Gives the folder of the outputs, and plnc's messages about MAIN."""
    for name, text in case.files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    outputs = folder / "out"
    said = ""
    for source in case.sources:
        (outputs / source).parent.mkdir(parents=True, exist_ok=True)
        status = 1 if source == MAIN and case.must_fail else 0
        said = harness.plnc(*case.flags, source, "-o", outputs / source, cwd=folder, status=status).stderr
    return outputs, said
