"""Runs plnc and Prolog engines for the Python tests. Every failure here is an AssertionError."""

import os
import re
import shutil
import subprocess
import tempfile
import unittest
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
PLNC = Path(os.environ.get("PLNC", ROOT / "build" / "plnc")).resolve()
BUILD_DIR = Path(os.environ.get("PLNC_BUILD_DIR", PLNC.parent)).resolve()
SANITIZED = os.environ.get("PLNC_SANITIZED") == "1"
ENGINES = ("swipl", "gprolog")

Word = str | Path
Finished = subprocess.CompletedProcess[str]


def run(command: Sequence[Word], *, cwd: Path | None = None, stdin: str = "", status: int | None = 0,
        env: Mapping[str, str] | None = None, timeout: float = 120, **options: Any) -> Finished:
    """Runs a program, which must exit with `status` unless that is None. `env` adds to the environment."""
    program = shutil.which(command[0])
    if program is None:
        raise AssertionError(f"{command[0]} is not installed")
    words = [program, *map(str, command[1:])]
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
    try:
        done = subprocess.run(words, cwd=cwd, input=stdin, env={**os.environ, **(env or {})}, timeout=timeout,
                              encoding="utf-8", errors="replace", **options)
    except subprocess.TimeoutExpired:
        raise AssertionError(f"{words} did not finish in {timeout} s") from None
    if status is not None and done.returncode != status:
        raise AssertionError(f"{words} exited with {done.returncode}, not {status}:\n{done.stdout}{done.stderr}")
    return done


def plnc(*arguments: Word, **options: Any) -> Finished:
    """Runs plnc; takes the options of `run`."""
    return run([PLNC, *arguments], **options)


def compile_text(source: str, *flags: Word, **options: Any) -> str:
    """The output for a source that must compile."""
    return plnc(*flags, "-", stdin=source, **options).stdout


def link_natively(files: Sequence[Word], goal: str, folder: Path) -> Path:
    """A program in `folder`, made by gplc, that runs `goal` after the initialization goals of `files`."""
    start = folder / "native_start.pl"
    # gplc initializes its last file first.
    command: list[Word] = ["gplc", "--no-top-level", "-o", "native", start, *reversed(files)]
    start.write_text(f":- initialization(({goal})).\n", encoding="utf-8")
    done = run(command, cwd=folder, status=None, env={"LC_ALL": "C"})
    if done.returncode != 0:
        # It links no call to an undefined predicate, so those are declared and then abolished. One that plnc
        # should have added has a dot in its name, and stays an error.
        missing = set(re.findall(r"undefined reference to `predicate\((?!'[^']*\.)(.*)\)'", done.stdout + done.stderr))
        (folder / "native_missing.pl").write_text("".join(
            f":- dynamic({each}).\n:- initialization(abolish({each})).\n" for each in sorted(missing)), encoding="utf-8")
        run([*command, "native_missing.pl"], cwd=folder)
    return folder / "native"


def run_prolog(engine: str, files: Sequence[Word], goal: str = "main", *, cwd: Path | None = None,
               flags: Sequence[str] = (), **options: Any) -> str:
    """What `goal` prints once `files` are loaded. They must load without a warning, and it must succeed."""
    begin, end = "=== goal begins", "=== goal succeeded"
    framed = (f"write('{begin}'), nl, "
              f"catch((({goal}) -> write('{end}') ; write('goal failed')), Thrown, writeq(uncaught(Thrown))), "
              "nl, halt")
    if engine == "swipl":
        command = ["swipl", "-q", "-f", "none", *flags, "-g", framed, "-t", "halt(1)", *files]
    elif engine == "gprolog":
        loads = [word for file in files for word in ("--consult-file", file)]
        command = ["gprolog", *flags, *loads, "--entry-goal", framed]
    elif engine == "gplc":
        command = [link_natively(files, framed, cwd or Path.cwd())]
    else:
        raise AssertionError(f"no engine is called {engine}")
    # SWI-Prolog takes the encoding of sources and streams from the locale.
    env = {"LC_ALL": "C.UTF-8", **options.pop("env", {})}
    done = run(command, cwd=cwd, env=env, **options)
    loading, began, rest = done.stdout.partition(begin + "\n")
    if not began or done.stderr or re.search(r"\b(warning|error):|compilation failed", loading, re.IGNORECASE):
        raise AssertionError(f"{engine} complained:\n{done.stdout}{done.stderr}")
    printed, succeeded, _ = rest.rpartition(end + "\n")
    if not succeeded:
        raise AssertionError(f"{goal} did not succeed on {engine}:\n{rest}")
    return printed


class FolderTest(unittest.TestCase):
    """A test with an empty folder of its own, `self.folder`, in which its commands run."""

    maxDiff = None

    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory(prefix="plnc-test-")
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name).resolve()

    def write(self, name: Word, content: str | bytes) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def read(self, name: Word) -> str:
        return (self.folder / name).read_bytes().decode()

    def plnc(self, *arguments: Word, **options: Any) -> Finished:
        return plnc(*arguments, **{"cwd": self.folder, **options})

    def assert_prints(self, files: Sequence[Word], expected: str, goal: str = "main") -> None:
        """On every engine."""
        for engine in ENGINES:
            self.assertEqual(run_prolog(engine, files, goal, cwd=self.folder), expected, engine)
