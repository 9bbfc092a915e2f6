"""The same from the package, with nothing of the source tree."""

import harness
import project


class Installed(project.ProjectTest):
    def setUp(self):
        super().setUp()
        harness.run(["cpack", "-G", "TGZ", "-B", self.outer], cwd=harness.BUILD_DIR, timeout=1000)
        [archive] = self.outer.glob("plnc-*.tar.gz")
        harness.run(["tar", "-xf", archive], cwd=self.outer)
        self.prefix = self.outer / archive.name.removesuffix(".tar.gz")
        self.use(self.prefix / "bin", self.prefix / "share" / "swi-prolog" / "pack" / "plnc")

    def test_the_package(self):
        self.check_swipl()
        self.check_neovim()
        for library in ("CLI11", "fmt", "nlohmann-json", "utf8proc"):
            self.assertIn("Copyright", (self.prefix / "share/doc/plnc/notices" / library).read_text(encoding="utf-8"))
        found = harness.run(
            ["swipl", "-q", "-f", "none", "-g", "use_module(library(plnc)), [shop], total([5], 15)", "-t", "halt"],
            cwd=self.folder, env=self.env | {"XDG_DATA_HOME": str(self.prefix / "share")})
        self.assertEqual(found.stderr, "")
