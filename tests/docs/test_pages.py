"""Runs the examples in README.md and docs/*.md.

Each page has a folder of its own, which starts with a copy of examples/. Its blocks are taken in order:

- A `prolog` block is a whole program. It is saved under the last `NAME.pl` in backquotes in the paragraph before
  it, or else as example.pl. It must compile without a message and load on every engine, unless a command
  between it and the next program names its file: then that command's transcript says what happens.
- A `prolog` block after a paragraph that ends in "compiles to" is plnc's output for the last program, up to the
  heading of the run-time support.
- In a `console` block, each `$ command` runs in bash, and must print the lines below it, messages included.
  A `--run` that names no engine must print them on every engine.
- In a table whose columns are "Expression" and "Value" among others, `?X = Expression` must have that one
  answer with the last program, which is in the pln notation.

Blocks in other languages are not run here.
"""

import re
import shutil
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import harness
import transcripts

SUPPORT_HEADING = "\n% Run-time support"
PARTS = re.compile(r"^```(?P<language>\w*)\n(?P<code>(?s:.*?))^```\n|(?P<table>(?:^\|.*\n)+)", re.MULTILINE)


@dataclass(frozen=True)
class Block:
    kind: str
    """The block's language, or "output" or "table"."""
    text: str
    line: int
    file: str


def blocks(page: str) -> list[Block]:
    found = []
    end = 0
    for part in PARTS.finditer(page):
        paragraph = page[end:part.start()].strip().rpartition("\n\n")[2]
        end = part.end()
        kind = "table" if part["table"] else part["language"]
        if kind == "prolog" and re.search(r"compiles\sto:?$", paragraph):
            kind = "output"
        names = ["example.pl", *re.findall(r"`([\w-]+\.pl)`", paragraph)]
        found.append(Block(kind, part["table"] or part["code"], page.count("\n", 0, part.start()) + 1, names[-1]))
    return found


def rows(table: str) -> list[dict[str, str]]:
    heading, _, *body = [[cell.strip().strip("`").replace("\\|", "|") for cell in re.split(r"(?<!\\)\|", line)]
                         for line in table.splitlines()]
    return [dict(zip(heading, row, strict=True)) for row in body]


def is_in_a_command(program: Block, later: list[Block]) -> bool:
    for block in later:
        if block.kind == "prolog":
            break
        if block.kind == "console" and any(program.file in each.split() for each in transcripts.commands(block.text)):
            return True
    return False


class Pages(harness.FolderTest):
    def check(self, page: Path) -> None:
        shutil.copytree(harness.ROOT / "examples", self.folder / "examples")
        found = blocks(page.read_text(encoding="utf-8"))
        program = ""
        for index, block in enumerate(found):
            with self.subTest(f"{page.name}:{block.line}"):
                if block.kind == "prolog":
                    program = block.file
                    self.write(program, block.text)
                    if not is_in_a_command(block, found[index + 1:]):
                        self.check_program(program)
                elif block.kind == "output":
                    self.assertEqual(block.text, self.plnc(program).stdout.partition(SUPPORT_HEADING)[0])
                elif block.kind == "console":
                    self.check_transcript(block.text)
                elif block.kind == "table":
                    self.check_values(program, block.text)

    def check_program(self, program: str) -> None:
        self.assertEqual(self.plnc(program, "-o", "compiled.out.pl").stderr, "")
        for engine in harness.ENGINES:
            harness.run_prolog(engine, ["compiled.out.pl"], "true", cwd=self.folder)

    def check_transcript(self, transcript: str) -> None:
        before, *steps = re.split(r"(?m)^\$ ", transcript)
        self.assertEqual(before, "", "a console block starts with a command")
        for step in steps:
            command, _, printed = step.partition("\n")
            variants = [command]
            if " --run " in command and "--engine" not in command:
                variants = [command.replace(" --run ", f" --engine {engine} --run ") for engine in harness.ENGINES]
            for variant in variants:
                self.assertEqual(printed, transcripts.play(variant, self.folder).stdout, variant)

    def check_values(self, program: str, table: str) -> None:
        examples = [row for row in rows(table) if "Expression" in row and "Value" in row]
        if not examples:
            return
        # Asking for a second answer must give none.
        queries = "".join(f"?Value = ({row['Expression']}).\n;\n" for row in examples)
        answers = "".join(f"Value = {row['Value']}\nfalse\n" for row in examples)
        for engine in harness.ENGINES:
            done = self.plnc(program, "--engine", engine, "--repl", stdin=queries)
            self.assertEqual(answers, done.stdout + done.stderr, engine)


def checking(page: Path) -> Callable[[Pages], None]:
    return lambda test: test.check(page)


for path in sorted([*harness.ROOT.glob("README.md"), *harness.ROOT.glob("docs/*.md")]):
    setattr(Pages, "test_" + path.stem.lower().replace("-", "_"), checking(path))
