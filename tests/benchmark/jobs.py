"""Times the code that plnc writes against the same jobs as an expert would write them."""

import os
import re
import subprocess
import sys
from pathlib import Path

FOLDER = Path(__file__).resolve().parent / "output"
NATURAL = FOLDER / "natural.pl"
EXPERT = FOLDER / "expert.pl"
APPLYING = FOLDER / "applying.pl"

# Each is a predicate of a size and a result.
JOBS = {
    "squares": 600_000, "search_tree": 20_000, "divisors": 1200, "insertion": 1200, "formula": 17, "stages": 150_000
}
ENGINES = ("swipl", "gprolog")
# GNU Prolog collects no garbage.
STACKS = {"GLOBALSZ": "900000", "LOCALSZ": "600000", "TRAILSZ": "200000"}


def timed(engine: str, program: Path, goal: str) -> tuple[int, str]:
    """The processor time in milliseconds, and what the goal binds R to."""
    framed = (f"statistics(runtime, [A, _]), {goal}, statistics(runtime, [B, _]), T is B - A, "
              "write(measured(T, R)), nl, halt")
    command = (["swipl", "-q", "-f", "none", "-g", framed, str(program)] if engine == "swipl" else
               ["gprolog", "--consult-file", str(program), "--entry-goal", framed])
    done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True, env=os.environ | STACKS)
    found = re.search(r"^measured\((\d+),(.*)\)$", done.stdout, re.MULTILINE)
    if found is None:
        sys.exit(f"{goal} has no answer on {engine}:\n{done.stdout}{done.stderr}")
    return max(int(found[1]), 1), found[2]


def compare(engine: str, ours: tuple[Path, str], theirs: tuple[Path, str], runs: int) -> float:
    """The two take turns, and the shortest time of each counts."""
    rounds = [(timed(engine, *ours), timed(engine, *theirs)) for _ in range(runs)]
    (first, answer), (second, expected) = (min(side) for side in zip(*rounds))
    if answer != expected:
        sys.exit(f"{ours[1]} gives {answer}, not {expected}")
    return float(first / second)


def ratio(engine: str, program: Path, baseline: Path, job: str, runs: int) -> float:
    goal = f"{job}({JOBS[job]}, R)"
    return compare(engine, (program, goal), (baseline, goal), runs)


def application_ratio(engine: str, program: Path, value: str, runs: int) -> float:
    return compare(engine, (program, f"by_apply({value}, R)"), (program, f"by_call({value}, R)"), runs)
