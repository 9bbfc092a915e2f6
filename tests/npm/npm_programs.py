"""Runs compiled test programs on an engine from npm."""

from collections.abc import Sequence
from dataclasses import dataclass

import npm_engines
import npm_library

SUCCEEDED = "=== main succeeded"
GOAL = f"catch((main -> write('{SUCCEEDED}') ; write('main failed')), Thrown, writeq(uncaught(Thrown)))"


@dataclass(frozen=True)
class Program:
    sources: list[str]
    outputs: list[tuple[str, str]]
    """Names and texts, in loading order."""
    printed: list[str]


def faults(engine: str, programs: Sequence[Program]) -> list[str]:
    """For each program, what went wrong; empty if it loaded in silence and main/0 printed what it should."""
    jobs = []
    for program in programs:
        library = npm_library.supply(engine, program.sources, [text for _, text in program.outputs])
        jobs.append(npm_engines.Job([("test-library.pl", library), *program.outputs], [GOAL]))
    return [fault(program, outcome) for program, outcome in zip(programs, npm_engines.run(engine, jobs), strict=True)]


def fault(program: Program, outcome: npm_engines.Outcome) -> str:
    if outcome.loading:
        return f"loading printed:\n{outcome.loading}"
    if outcome.crash:
        return f"the engine stopped: {outcome.crash}"
    [printed] = outcome.printed
    if printed.endswith(SUCCEEDED) and printed.removesuffix(SUCCEEDED).splitlines() == program.printed:
        return ""
    return "\n".join(["expected:", *program.printed, "but got:", printed])
