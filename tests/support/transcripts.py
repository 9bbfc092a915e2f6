"""Shell sessions as the manual and the golden files show them: `$ command`, then what it prints."""

import os
import subprocess
from pathlib import Path

import harness

PROMPT = "$ "


def commands(transcript: str) -> list[str]:
    return [line.removeprefix(PROMPT) for line in transcript.splitlines() if line.startswith(PROMPT)]


def play(command: str, folder: Path) -> harness.Finished:
    """Runs a command in bash, where `plnc` is the binary under test. Both of its streams are in `stdout`."""
    env = {"PATH": f"{harness.PLNC.parent}{os.pathsep}{os.environ['PATH']}", "LC_ALL": "C.UTF-8"}
    done = harness.run(["bash", "-o", "pipefail", "-c", command], cwd=folder, env=env, status=None,
                       stderr=subprocess.STDOUT)
    if done.returncode not in (0, 1, 2):
        raise AssertionError(f"`{command}` exited with {done.returncode}:\n{done.stdout}")
    return done
