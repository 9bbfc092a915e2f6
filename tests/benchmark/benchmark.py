#!/usr/bin/env python3
"""Measures plnc and the code that it writes, and prints the tables of docs/performance.md."""

import argparse
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import fact_base
import jobs
import workloads

sys.path.append(str(Path(__file__).resolve().parents[1] / "support"))
import lsp_client  # noqa: E402

HERE = Path(__file__).resolve().parent
SWIPL = ["swipl", "-q", "-f", "none", "-t", "halt"]
MEGABYTE = 1_000_000

BY_SIZE: dict[str, Callable[[int], str]] = {
    "functions": workloads.functions, "facts": fact_base.facts, "plain": workloads.plain, "lazy": workloads.lazy,
    "modules": workloads.modules,
}

Command = Sequence[str | Path]


def print_table(title: str, heading: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    print(f"### {title}\n\n| {' | '.join(heading)} |\n|---|{'--:|' * (len(heading) - 1)}")
    for row in rows:
        print(f"| {' | '.join(row)} |", flush=True)
    print()


def milliseconds(seconds: float) -> str:
    return f"{seconds * 1000:.{2 if seconds < 0.01 else 0}f} ms"


def megabytes(size: int) -> str:
    return f"{size / MEGABYTE:.1f} MB"


def at_least(what: str, figure: float, floor: float) -> list[str]:
    return [what, f"at least {floor:g}", f"{figure:.2f}", "yes" if figure >= floor else "no"]


def at_most(what: str, figure: float, ceiling: float) -> list[str]:
    return [what, f"at most {ceiling:g}", f"{figure:.2f}", "yes" if figure <= ceiling else "no"]


@dataclass(frozen=True)
class Compilation:
    size: int
    seconds: float
    swipl_seconds: float
    peak_bytes: int


@dataclass(frozen=True, order=True)
class LazyRun:
    seconds: float
    inferences: int
    answers: str


@dataclass(frozen=True)
class Bench:
    plnc: Path
    folder: Path
    size: int
    runs: int

    def write(self, name: str, text: str) -> Path:
        path = self.folder / f"{name}.pl"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    def seconds(self, command: Command, expected_status: int = 0) -> float:
        """The wall time of one run, with its output and its messages sent to files."""
        messages = self.folder / "messages"
        with open(self.folder / "printed", "wb") as out, open(messages, "wb") as err:
            words = [shutil.which(command[0]) or sys.exit(f"{command[0]} is not installed"), *map(str, command[1:])]
            streams = [(os.POSIX_SPAWN_DUP2, out.fileno(), 1), (os.POSIX_SPAWN_DUP2, err.fileno(), 2)]
            start = time.perf_counter()
            _, status = os.waitpid(os.posix_spawn(words[0], words, os.environ, file_actions=streams), 0)
            elapsed = time.perf_counter() - start
        if os.waitstatus_to_exitcode(status) != expected_status:
            sys.exit(f"{' '.join(words)} failed:\n{messages.read_text()[:2000]}")
        return elapsed

    def race(self, *commands: Command, runs: int = 0, summary: Callable[[Sequence[float]], float] = min) -> list[float]:
        """The time of each command. They take turns, so that a busy moment does not favour one."""
        rounds = [[self.seconds(command) for command in commands] for _ in range(runs or self.runs)]
        return [summary(times) for times in zip(*rounds)]

    def peak_bytes(self, command: Command, expected_status: int = 0) -> int:
        # A child of this process would inherit its peak; a child of time(1) does not.
        report = self.folder / "peak"
        self.seconds(["time", "--quiet", "-f", "%M", "-o", report, *command], expected_status)
        return int(report.read_text()) * 1024

    def write_workloads(self) -> None:
        for name, generate in BY_SIZE.items():
            self.write(name, generate(self.size))
        self.write("misspelt", workloads.misspelt(20_000))
        self.write("structures", workloads.structures(2_000))
        self.write("small", workloads.small())

    def compilation(self, name: str) -> Compilation:
        source = readable = self.write(name, BY_SIZE[name](self.size))
        if name == "modules":
            readable = self.folder / "flat.pl"
            self.seconds([self.plnc, source, "-o", readable])
        ours, theirs = self.race([self.plnc, source], [*SWIPL, "-g", "main", HERE / "read_write.pl", "--", readable])
        return Compilation(source.stat().st_size, ours, theirs, self.peak_bytes([self.plnc, source]))

    def startup_ratio(self) -> float:
        source = self.write("small", workloads.small())
        ours, cat = self.race([self.plnc, source], ["cat", source], runs=60 * self.runs, summary=statistics.median)
        return ours / cat

    def growth(self, generate: Callable[[int], str], amount: int) -> float:
        """How many times as long the whole takes as a tenth."""
        sources = self.write("tenth", generate(amount // 10)), self.write("whole", generate(amount))
        short, long = self.race(*([self.plnc, source] for source in sources))
        return long / short

    def extremes(self) -> Iterator[tuple[str, float, int]]:
        """The name, time and peak memory of each limit case. One that needs more address space ends the run."""
        for name, (generate, status) in workloads.EXTREMES.items():
            command: Command = ["prlimit", f"--as={2 << 30}", self.plnc, self.write("extreme", generate())]
            yield name, min(self.seconds(command, status) for _ in range(self.runs)), self.peak_bytes(command, status)

    def floors(self) -> None:
        def rows() -> Iterator[list[str]]:
            for name, speed, memory in (("functions", 2.5, 20), ("facts", 4, 4)):
                run = self.compilation(name)
                subject = f"{megabytes(run.size)} of {name}"
                yield at_least(f"{subject}: times as fast as SWI-Prolog", run.swipl_seconds / run.seconds, speed)
                yield at_most(f"{subject}: memory, in times the source", run.peak_bytes / run.size, memory)
            yield at_most("start-up: times as long as `cat`", self.startup_ratio(), 2)

            # The library may hold less than the size that is asked for.
            series = [(name, generate, len(generate(self.size))) for name, generate in BY_SIZE.items()]
            series += [("misspelt names", workloads.misspelt, 20_000), ("structures", workloads.structures, 2_000)]
            worst, name = max((self.growth(generate, amount), name) for name, generate, amount in series)
            yield at_most(f"ten times the input: times as long, at worst ({name})", worst, 12)

            _, times, peaks = zip(*self.extremes())
            yield at_most("the slowest limit case: seconds", max(times), 5)
            yield at_most("the largest limit case: GB", max(peaks) / (1000 * MEGABYTE), 2)

        print_table("Floors", ["Figure", "Floor", "Measured", "Met"], rows())

    def speed(self) -> None:
        def row(name: str) -> list[str]:
            run = self.compilation(name)
            return [name, megabytes(run.size), milliseconds(run.seconds), milliseconds(run.swipl_seconds),
                    f"{run.swipl_seconds / run.seconds:.1f}", megabytes(run.peak_bytes),
                    f"{run.peak_bytes / run.size:.1f}"]

        print_table("Compiling", ["Workload", "Source", "plnc", "SWI-Prolog", "Times as fast", "Peak memory",
                                  "Times the source"], map(row, BY_SIZE))

    def limits(self) -> None:
        print_table("At the limits, in 2 GB of address space", ["Source", "Time", "Peak memory"],
                    ([name, milliseconds(seconds), megabytes(peak)] for name, seconds, peak in self.extremes()))

    def compiled(self, source: Path, flags: str) -> Path:
        output = self.folder / f"{source.stem}{flags.replace(' ', '')}.pl"
        self.seconds([self.plnc, *flags.split(), source, "-o", output])
        return output

    def output(self) -> None:
        columns = [("swipl", ""), ("swipl", "-O"), ("swipl", "-O --target swi"), ("gprolog", ""), ("gprolog", "-O")]
        ratios = [[jobs.ratio(engine, self.compiled(jobs.NATURAL, flags), jobs.EXPERT, job, self.runs)
                   for job in jobs.JOBS] for engine, flags in columns]
        rows = [[job, *(f"{column[at]:.2f}" for column in ratios)] for at, job in enumerate(jobs.JOBS)]
        rows.append(["geometric mean", *(f"{statistics.geometric_mean(column):.2f}" for column in ratios)])
        print_table("Natural programs: times as long as an expert's",
                    ["Job", *(f"{engine} `{flags}`" if flags else engine for engine, flags in columns)], rows)
        applying = self.compiled(jobs.APPLYING, "")
        print_table("One application: times as long as call/3", ["Function value", *jobs.ENGINES],
                    ([value, *(f"{jobs.application_ratio(engine, applying, value, self.runs):.2f}"
                               for engine in jobs.ENGINES)] for value in ("lambda", "partial")))

    def optimiser(self) -> None:
        def row(name: str) -> list[str]:
            tenth, whole = (self.write(f"{name}{part}", BY_SIZE[name](self.size // part)) for part in (100, 10))
            plain, optimised, short = self.race([self.plnc, whole], [self.plnc, "-O", whole], [self.plnc, "-O", tenth])
            return [name, f"{optimised / plain:.1f}", f"{optimised / short:.1f}"]

        print_table("Compiling with -O", ["Workload", "Times as long as without", "Times as long as a tenth"],
                    map(row, ("functions", "lazy", "modules")))

    def editor(self) -> None:
        text = "".join(workloads.functions(MEGABYTE).splitlines(keepends=True)[:5000]).rpartition("\n\n")[0] + "\n"
        path = self.write("edited", text)
        client = lsp_client.Client(self.plnc)
        client.request("initialize")
        client.open(path, text)
        client.receive()
        times = []
        for number in range(20 * self.runs):
            start = time.perf_counter()
            client.change(path, f"{text}typed({number}")
            client.receive()
            times.append(time.perf_counter() - start)
        client.close()
        print_table("From an edit to its diagnostics", ["Source", "Median", "Slowest"],
                    [[f"{len(text.splitlines()):,} lines", milliseconds(statistics.median(times)), milliseconds(max(times))]])

    def lazy(self) -> None:
        programs = [self.compiled(HERE / "lazy" / "compiled.pl", flags) for flags in ("", "-O", "--target swi")]
        programs += [HERE / "lazy" / f"{name}.pl" for name in ("scheme", "frozen")]

        def measure(goal: str, program: Path) -> LazyRun | None:
            command = [*SWIPL, "-g", f"measure({goal})", HERE / "lazy" / "measure.pl", program]
            words = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout.split()
            return None if words == ["overflow"] else LazyRun(float(words[1]), int(words[0]), words[2])

        def row(goal: str, runs: int) -> list[str]:
            rounds = [[measure(goal, program) for program in programs] for _ in range(runs)]
            best = [min(filter(None, tries), default=None) for tries in zip(*rounds)]
            if len({run.answers for run in best if run}) > 1:
                sys.exit(f"the programs disagree on {goal}")
            return [f"`{goal}`", *(f"{run.inferences / 1e6:.1f} M, {run.seconds:.3f} s" if run else "overflow"
                                   for run in best)]

        goals = {"nth_prime(1500)": self.runs, "sorted_countdown(14)": self.runs, "row(1000)": self.runs,
                 "row(2000)": 1, "row(4000)": 1}
        print_table("Lazy programs: inferences and time",
                    ["Goal", "plnc", "`-O`", "`--target swi`", "The paper's scheme", "`freeze/2`"],
                    (row(goal, runs) for goal, runs in goals.items()))


PARTS: dict[str, Callable[[Bench], None]] = {
    "output": Bench.output, "lazy": Bench.lazy, "floors": Bench.floors, "speed": Bench.speed,
    "optimiser": Bench.optimiser, "editor": Bench.editor, "limits": Bench.limits,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}; by default all")
    parser.add_argument("--plnc", type=Path, default=HERE.parents[1] / "build" / "plnc", help="the binary to measure")
    parser.add_argument("--megabytes", type=float, default=15, help="the size of each workload (default: 15)")
    parser.add_argument("--runs", type=int, default=5, help="how often to time each command (default: 5)")
    parser.add_argument("--write", type=Path, metavar="FOLDER", help="only write the workloads, for a profiler")
    arguments = parser.parse_args()
    if unknown := [part for part in arguments.parts if part not in PARTS]:
        parser.error(f"no part is called {unknown[0]}")
    if arguments.runs < 1 or arguments.megabytes <= 0:
        parser.error("--runs and --megabytes must be positive")
    for tool in ("swipl", "gprolog", "time", "prlimit"):
        if shutil.which(tool) is None:
            parser.error(f"{tool} is not installed")

    with tempfile.TemporaryDirectory(prefix="plnc-benchmark-") as scratch:
        bench = Bench(arguments.plnc.resolve(), arguments.write or Path(scratch), int(arguments.megabytes * MEGABYTE),
                      arguments.runs)
        if arguments.write:
            bench.write_workloads()
            return
        for part in arguments.parts or PARTS:
            PARTS[part](bench)


if __name__ == "__main__":
    main()
