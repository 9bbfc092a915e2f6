"""With each build tool, an edit rebuilds what depends on it and nothing else."""

import os
import shutil
import time
from collections.abc import Sequence

import harness

MAKEFILE = """\
all: out/uses.pl out/other.pl
out/%.pl: %.pl
\t"$(PLNC)" $< --out-dir out --depfile $@.d
-include out/uses.pl.d out/other.pl.d
"""
NINJA = """\
rule plnc
  command = "$$PLNC" $in -o $out --depfile $out.d
  depfile = $out.d
  deps = gcc
build out/uses.pl: plnc uses.pl
build out/other.pl: plnc other.pl
"""
CMAKE = """\
cmake_minimum_required(VERSION 3.22)
project(rebuilds NONE)
find_package(plnc REQUIRED)
plnc_compile(programs SOURCES uses.pl other.pl OUTPUT_DIR "${PROJECT_SOURCE_DIR}/out")
"""
ENV = {"PLNC": str(harness.PLNC), "MAKEFLAGS": ""}


class Rebuilds(harness.FolderTest):
    def edit(self, name: str, text: str) -> None:
        """Waits for the clock to tick, so that the file is newer than every output."""
        newest = max((path.stat().st_mtime_ns for path in self.folder.glob("out/*")), default=0)
        while self.write(name, text).stat().st_mtime_ns <= newest:
            time.sleep(0.005)

    def rebuilt(self, command: Sequence[str]) -> set[str]:
        def versions() -> set[tuple[str, int, int]]:
            return {(path.name, path.stat().st_ino, path.stat().st_mtime_ns) for path in self.folder.glob("out/*.pl")}

        before = versions()
        harness.run(command, cwd=self.folder, env=ENV)
        return {name for name, *_ in versions() - before}

    def check(self, command: Sequence[str], deep: str = "deep part.pl") -> None:
        self.edit("part.pl", f":- include('{deep}').\n")
        self.edit(deep, "value(_) = 1.\n")
        self.assertEqual(self.rebuilt(command), {"uses.pl", "other.pl"})
        self.assertEqual(self.rebuilt(command), set())

        self.edit(deep, "value(_) = 2.\n")
        self.assertEqual(self.rebuilt(command), {"uses.pl"})
        self.assert_prints(["out/uses.pl"], "2")
        self.assertEqual(self.rebuilt(command), set())

        self.edit("part.pl", "value(_) = 3.\n")
        os.remove(self.folder / deep)
        self.assertEqual(self.rebuilt(command), {"uses.pl"})
        self.assert_prints(["out/uses.pl"], "3")
        self.assertEqual(self.rebuilt(command), set())

    def setUp(self) -> None:
        super().setUp()
        self.write("uses.pl", ":- include(part).\nmain :- ?write(value(0)).\n")
        self.write("other.pl", "other(X) = X.\n")

    def test_make(self) -> None:
        self.write("Makefile", MAKEFILE)
        self.check(["make"], deep="dé $p #a:rt.pl")

    def test_ninja(self) -> None:
        self.write("build.ninja", NINJA)
        self.check(["ninja"], deep="dé $p #art.pl")

    def check_cmake(self, generator: str) -> None:
        prefix = self.folder / "prefix"
        harness.run(["cmake", "--install", harness.BUILD_DIR, "--prefix", prefix])
        self.write("CMakeLists.txt", CMAKE)
        harness.run(["cmake", "-B", "build", "-G", generator, f"-DCMAKE_PREFIX_PATH={prefix}"], cwd=self.folder)
        self.check(["cmake", "--build", "build"])

        self.edit("part.pl", "value(_, plain).\n")
        self.edit("uses.pl", ":- include(part).\nmain :- value(0, Value), write(Value).\n")
        self.assertEqual(self.rebuilt(["cmake", "--build", "build"]), {"uses.pl"})
        self.assertNotIn("include(", self.read("out/uses.pl"))
        self.assert_prints(["out/uses.pl"], "plain")

    def test_cmake_with_make(self) -> None:
        self.check_cmake("Unix Makefiles")

    def test_cmake_with_ninja(self) -> None:
        self.check_cmake("Ninja")


class MakeProject(harness.FolderTest):
    def test_check_compares_with_the_golden_files(self) -> None:
        project = self.folder / "project"
        shutil.copytree(harness.ROOT / "examples" / "make-project", project, ignore=shutil.ignore_patterns("out"))
        harness.run(["make", "check"], cwd=project, env=ENV)

        shutil.rmtree(project / "out")
        self.write("project/src/money.pl", self.read("project/src/money.pl").replace("percent(20", "percent(10"))
        self.assertIn("+gross(1650)", harness.run(["make", "check"], cwd=project, env=ENV, status=2).stdout)
        harness.run(["make", "golden"], cwd=project, env=ENV)
        harness.run(["make", "check"], cwd=project, env=ENV)
