"""A two-file project with a test suite, and what a programmer does with it in SWI-Prolog and in Neovim."""

import json
import os
from pathlib import Path

import harness

HERE = Path(__file__).resolve().parent
PACK = harness.ROOT / "src" / "swipl" / "plnc"

MONEY = """\
:- module(money, [taxed//1]).
:- include(rate).

% The price with its tax.
taxed(Price) = Price + Price * rate(standard) // 100.
"""
RATE = "rate(standard) = 20.\n"
SHOP = """\
:- use_module(money).
:- use_module(library(prelude)).

total(Prices) = sum(map(taxed, Prices)).

:- begin_tests(shop).
test(total) :- ?total([100, 200]) =:= 360.
:- end_tests(shop).
"""


class ProjectTest(harness.FolderTest):
    """The project is in a folder whose name has a space and an accent."""

    def setUp(self) -> None:
        super().setUp()
        self.outer = self.folder
        self.folder = self.folder / "mon café"
        for name, text in {"money.pln": MONEY, "rate.pln": RATE, "shop.pln": SHOP}.items():
            self.write(name, text)
        self.use(harness.PLNC.parent, PACK)

    def use(self, binaries: Path, pack: Path) -> None:
        self.pack = pack
        self.env = {"PATH": f"{binaries}{os.pathsep}{os.environ['PATH']}", "LC_ALL": "C.UTF-8",
                    **{f"XDG_{kind}_HOME": str(self.outer / kind) for kind in ("CACHE", "DATA", "CONFIG", "STATE")}}

    def swipl(self, *queries: str, status: int | None = None) -> harness.Finished:
        """Types the queries at the top level, after loading the library from its pack."""
        start = f"pack_attach('{self.pack}', []), use_module(library(plnc))"
        helper = ("edit_file(F, Old, New) :- read_file_to_string(F, T, []), atomic_list_concat(Ps, Old, T), "
                  "atomic_list_concat(Ps, New, U), time_file(F, Then), "
                  "setup_call_cleanup(open(F, write, S), write(S, U), close(S)), "
                  "Later is Then + 2, set_time_file(F, _, [modified(Later)]).\n")
        (self.outer / "helper.pl").write_text(helper)
        return harness.run(["swipl", "-q", "-f", "none", "-g", start, self.outer / "helper.pl"], cwd=self.folder,
                           stdin="".join(f"{each}\n" for each in queries), env=self.env, status=status)

    def check_swipl(self) -> None:
        done = self.swipl("[shop].", "run_tests -> writeln(passed).", "?X = total([10]).",
                          "edit_file('money.pln', '// 100', '// 10'), make.", "?Y = total([10]).")
        self.assertEqual([line for line in done.stdout.splitlines() if line not in ("", "true.")],
                         ["passed", "X = 12.", "Y = 30."], done.stderr)
        self.assertNotRegex(done.stderr, "ERROR|Warning")
        self.assertEqual(sorted(os.listdir(self.folder)), ["money.pln", "rate.pln", "shop.pln"])

    def check_neovim(self) -> None:
        report = self.outer / "report.json"
        # The manual's set-up is the one that is tested.
        page = (harness.ROOT / "docs" / "editors.md").read_text(encoding="utf-8")
        (self.outer / "init.lua").write_text(page.partition("```lua\n")[2].partition("```")[0])
        harness.run(["nvim", "--headless", "-n", "-i", "NONE", "-u", self.outer / "init.lua", "shop.pln",
                     "-c", f"luafile {HERE / 'session.lua'}"], cwd=self.folder, env=self.env | {"REPORT": str(report)})
        seen = json.loads(report.read_text(encoding="utf-8"))
        self.assertIn("The price with its tax.", seen.pop("hover", ""), seen)
        self.assertEqual(seen, {
            "definition": [str(self.folder / "money.pln"), 4],
            "outline": ["total//1", "test/1"],
            "slip": ["😀", "totl"],
            "repaired": "both(Xs) = ['😀', total(Xs)].",
            "left": 0,
        })
