"""plnc as others get it: installed, from a package, and through FetchContent."""

import os
import shutil
from pathlib import Path

import harness

EXAMPLES = harness.ROOT / "examples"
CLIENT = """\
#include <plnc/compiler.h>
#include <iostream>
int main() { std::cout << plnc::compile({"a.pl", "double(X) = X * 2."}).output; }
"""


class Packages(harness.FolderTest):
    def install(self) -> Path:
        """The files are moved afterwards, so nothing may depend on the prefix."""
        harness.run(["cmake", "--install", harness.BUILD_DIR, "--prefix", self.folder / "staged"])
        return (self.folder / "staged").rename(self.folder / "my prefix")

    def assert_compiles_lazy_code(self, plnc: Path) -> None:
        shutil.copy(EXAMPLES / "make-project" / "src" / "primes.pl", self.folder)
        harness.run([plnc, "primes.pl", "-o", "out.pl"], cwd=self.folder)
        primes = "[2,3,5,7,11,13,17,19,23,29]\n"
        self.assert_prints(["out.pl"], primes)
        self.assertEqual(harness.run([plnc, "primes.pl", "--run", "main"], cwd=self.folder).stdout, primes + "true\n")

    def build_example(self, *options: str) -> Path:
        build = self.folder / "build"
        harness.run(["cmake", "-S", EXAMPLES / "cmake-project", "-B", build, *options])
        harness.run(["cmake", "--build", build, "--parallel", str(os.cpu_count())], timeout=1000)
        self.assertIn("0 tests failed out of 2", harness.run(["ctest", "--test-dir", build]).stdout)
        return build

    def test_the_archive_and_the_debian_package(self) -> None:
        harness.run(["cpack", "-B", self.folder], cwd=harness.BUILD_DIR, timeout=1000)
        [archive] = self.folder.glob("plnc-*.tar.gz")
        harness.run(["tar", "-xf", archive], cwd=self.folder)
        prefixes = [self.folder / archive.name.removesuffix(".tar.gz")]
        if shutil.which("dpkg"):
            [package] = self.folder.glob("plnc_*.deb")
            self.assertEqual(harness.run(["dpkg-deb", "--field", package, "Package"]).stdout, "plnc\n")
            harness.run(["dpkg-deb", "--extract", package, self.folder / "root"])
            prefixes.append(self.folder / "root" / "usr")
        for prefix in prefixes:
            for pattern in ("share/man/man1/plnc.1", "share/bash-completion/completions/plnc", "share/doc/plnc/LICENSE",
                            "include/plnc/compiler.h", "lib*/**/libplnc.a", "lib*/**/cmake/plnc/plnc-config.cmake"):
                self.assertTrue(list(prefix.glob(pattern)), pattern)
            self.assert_compiles_lazy_code(prefix / "bin" / "plnc")

    def test_find_package(self) -> None:
        self.build_example(f"-DCMAKE_PREFIX_PATH={self.install()}")

    def test_fetch_content(self) -> None:
        origin = self.folder / "origin"
        for name in ("src", "include"):
            shutil.copytree(harness.ROOT / name, origin / name)
        shutil.copy(harness.ROOT / "CMakeLists.txt", origin)
        git = ["git", "-c", "user.name=test", "-c", "user.email=test@localhost", "-c", "commit.gpgsign=false"]
        for command in (["init", "-b", "main"], ["add", "."], ["commit", "-m", "plnc"]):
            harness.run([*git, *command], cwd=origin)
        # With no build type, whatever the environment says, nothing is optimised.
        build = self.build_example(f"-DPLNC_GIT_URL={origin.as_uri()}", "-DCMAKE_BUILD_TYPE=")

        # With every source of this build gone, the command must still have its prelude and run-time support.
        plnc = (build / "_deps" / "plnc-build" / "plnc").rename(self.folder / "plnc")
        shutil.rmtree(build)
        shutil.rmtree(origin)
        self.assert_compiles_lazy_code(plnc)

    def test_the_library(self) -> None:
        self.write("client/main.cpp", CLIENT)
        self.write("client/CMakeLists.txt", "cmake_minimum_required(VERSION 3.22)\nproject(client CXX)\n"
                   "find_package(plnc REQUIRED COMPONENTS library)\nadd_executable(client main.cpp)\n"
                   "target_link_libraries(client plnc::library)\n")
        flags = "-fsanitize=address,undefined" if harness.SANITIZED else ""
        harness.run(["cmake", "-S", "client", "-B", "build", f"-DCMAKE_PREFIX_PATH={self.install()}",
                     f"-DCMAKE_CXX_FLAGS={flags}"], cwd=self.folder)
        harness.run(["cmake", "--build", "build"], cwd=self.folder)
        self.assertEqual(harness.run([self.folder / "build" / "client"]).stdout, harness.compile_text("double(X) = X * 2."))

    def test_bash_completion(self) -> None:
        script = self.install() / "share" / "bash-completion" / "completions" / "plnc"
        complete = 'source "$0"; COMP_WORDS=(plnc "$@"); COMP_CWORD=$#; _plnc; printf "%s\\n" "${COMPREPLY[@]}"'
        self.write("my file.pl", "")
        for words, offered in ((["--not"], ["--notation"]), (["--notation", "f"], ["fnprolog", "functional"]),
                               (["--engine", "=", "g"], ["gprolog"]), (["-Wno-not-u"], ["-Wno-not-utf8"]),
                               (["-I", "my"], ["my prefix"]), (["-o", "my f"], ["my file.pl"])):
            done = harness.run(["bash", "-c", complete, script, *words], cwd=self.folder)
            self.assertEqual(done.stdout.splitlines(), offered)
