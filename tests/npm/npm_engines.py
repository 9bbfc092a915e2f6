"""Runs Prolog on Scryer, Trealla and Tau. The engines are installed from npm into the build folder."""

import functools
import json
import shutil
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from pathlib import Path

import harness

HERE = Path(__file__).resolve().parent
ENGINES = ("scryer", "trealla", "tau")
SECONDS_PER_JOB = 120


@dataclass(frozen=True)
class Job:
    """Texts to load into a fresh engine, as (name, text), and goals to run after them."""

    files: list[tuple[str, str]]
    goals: list[str]


@dataclass(frozen=True)
class Outcome:
    loading: str
    """All that the engine printed while it loaded the files."""
    printed: list[str]
    """What each goal printed."""
    crash: str


@functools.cache
def installation() -> Path:
    folder = harness.BUILD_DIR / "npm"
    wanted = (HERE / "package.json").read_text()
    stamp = folder / "installed.json"
    if not stamp.exists() or stamp.read_text() != wanted:
        folder.mkdir(parents=True, exist_ok=True)
        shutil.copy(HERE / "package.json", folder)
        harness.run(["npm", "install", "--ignore-scripts", "--no-audit", "--no-fund"], cwd=folder, timeout=600)
        stamp.write_text(wanted)
    return folder


def run(engine: str, jobs: Sequence[Job]) -> list[Outcome]:
    done = harness.run(["node", HERE / "run.mjs", engine, installation(), str(SECONDS_PER_JOB)],
                       stdin=json.dumps([asdict(job) for job in jobs]), timeout=SECONDS_PER_JOB * (len(jobs) + 1))
    return [Outcome(**outcome) for outcome in json.loads(done.stdout)]
