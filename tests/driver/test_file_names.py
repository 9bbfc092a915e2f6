"""Depfiles and diffs name awkward files in a way that their readers take, or plnc says that they do not."""

import os

import harness


class Depfile(harness.FolderTest):
    def test_make_follows_an_awkward_name_and_plnc_names_it(self) -> None:
        self.write("Makefile", "out.pl: a.pl\n\t@echo stale\n-include out.d\n")
        for name in [f"a{character}b.pl" for character in "%=;|'&*"] + ["a&"]:
            with self.subTest(name):
                part = self.write(name, "p.\n")
                os.utime(self.write("a.pl", ":- include('%s').\n" % name.replace("'", "''")), (1000, 1000))
                os.utime(part, (1000, 1000))
                self.assertIn(name, self.plnc("a.pl", "-o", "out.pl", "--depfile", "out.d", "-Werror").stderr)
                os.utime(self.folder / "out.pl", (2000, 2000))
                self.assertNotIn("stale", harness.run(["make"], cwd=self.folder, env={"MAKEFLAGS": ""}).stdout)
                os.utime(part, (3000, 3000))
                self.assertIn("stale", harness.run(["make"], cwd=self.folder, env={"MAKEFLAGS": ""}).stdout)
                part.unlink()


class Diff(harness.FolderTest):
    def assert_patch_mends(self, *command: str) -> None:
        harness.run(["patch", "-p0", "--batch"], cwd=self.folder, stdin=self.plnc(*command, "--check", status=1).stdout)
        self.plnc(*command, "--check")

    def test_any_name_below_the_current_folder(self) -> None:
        (self.folder / "sub").mkdir()
        for name in (str(self.folder / "absolute.pl"), "sub/../up.pl", " blank.pl", '"quote.pl', "t\tab.pl"):
            for factor in "23":
                with self.subTest(name=name, factor=factor):
                    self.write("a.pl", f"times(X) = X * {factor}.\n")
                    self.assert_patch_mends("a.pl", "-o", name)

    def test_an_empty_output_among_others(self) -> None:
        for name, text in (("a.pl", ""), ("b.pl", "b.\n"), ("c d.pl", "")):
            self.write(name, text)
        self.assert_patch_mends("a.pl", "b.pl", "c d.pl", "--out-dir", "out")
