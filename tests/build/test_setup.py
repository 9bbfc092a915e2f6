"""examples/run and tests/run. Stand-ins take the place of the package manager and of the build."""

import os
import shutil

import harness


class Setup(harness.FolderTest):
    def setUp(self) -> None:
        super().setUp()
        self.env = {"PATH": str(self.folder / "bin"), "PLNC_BUILD_DIR": str(harness.PLNC.parent), "CXX": "c++"}
        (self.folder / "bin").mkdir()
        self.provide("bash", "basename", "cat", "dirname", "env", "getconf", "sed")
        for name in ("c++", "make", "cmake"):
            self.stand_in(name, "")

    def provide(self, *names: str) -> None:
        for name in names:
            (self.folder / "bin" / name).symlink_to(shutil.which(name) or name)

    def stand_in(self, name: str, script: str) -> None:
        self.write(f"bin/{name}", f"#!/bin/sh\n{script}\n").chmod(0o755)

    def script(self, name: str, *arguments: str, status: int = 0) -> harness.Finished:
        return harness.run([harness.ROOT / name, *arguments], cwd=self.folder, env=self.env, status=status)

    def test_the_example_is_shown_compiled_and_run(self) -> None:
        self.provide("swipl")
        hello = harness.ROOT / "examples" / "hello.pl"
        shown = self.script("examples/run").stdout
        self.assertIn(hello.read_text(), shown)
        self.assertIn(self.plnc(hello).stdout, shown)
        self.assertTrue(shown.endswith(self.plnc(hello, "--run", "main").stdout), shown)

    def test_an_unknown_example_lists_the_others(self) -> None:
        self.assertIn("  hello\n", self.script("examples/run", "none", status=2).stderr)

    def test_without_apt_the_missing_packages_are_named(self) -> None:
        self.stand_in("c++", 'case $(cat) in *fmt*) exit 1; esac')
        self.assertRegex(self.script("examples/run", status=2).stderr, r": libfmt-dev swi-prolog-nox\n$")

    def test_with_apt_they_are_installed(self) -> None:
        for name in ("python3", "swipl", "ninja", "git", "patch", "file", "nvim"):
            self.stand_in(name, "")
        self.stand_in("sudo", 'echo "by sudo"; exec "$@"')
        self.stand_in("apt-get", 'echo "apt-get $*"')
        self.stand_in("ctest", 'echo "ctest $*"; exit 8')
        shown = self.script("tests/run", "-L", "driver", status=8).stdout
        self.assertRegex(shown, r"(?s)^Installing with .*: gprolog\n.*apt-get update.*apt-get install [^\n]* gprolog\n")
        self.assertRegex(shown, r"ctest .* -L driver\n$")
        self.assertEqual("by sudo" in shown, os.geteuid() != 0)
