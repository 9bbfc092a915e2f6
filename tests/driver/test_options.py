"""Each option of the command, and wrong usage."""

import dataclasses
import json
import os
import pty
import re

import cases
import harness

DOUBLE = "double(X) = X * 2.\nmain :- ?write(double(4)), nl.\n"
MISSPELT = "double(X) = X * 2.\nnever :- ?write(duoble(2)).\n"
BROKEN = "good.\nbroken(.\n"


class Usage(harness.FolderTest):
    def test_version(self) -> None:
        self.assertRegex(self.plnc("--version").stdout, r"^plnc \d+\.\d+\.\d+\n$")

    def test_the_manuals_and_the_completion_have_every_option(self) -> None:
        options = set(re.findall(r"(?<![\w-])--?[a-zA-Z][a-z-]*", self.plnc("--help").stdout)) - {"-W", "-Wno-", "-h"}
        self.assertGreaterEqual(len(options), 18)
        for name in ("docs/command-line.md", "src/packaging/plnc.1.in", "src/packaging/completion.bash.in"):
            text = (harness.ROOT / name).read_text().replace("\\-", "-")
            for option in options:
                self.assertRegex(text, rf"(?<![\w-]){option}\b", name)

    def test_wrong_usage_is_explained(self) -> None:
        self.write("a.pl", DOUBLE)
        for arguments, said in {
            "": "no source",
            "a.pl -o": "-o needs a value",
            "a.pl --chek": "did you mean --check?",
            "a.pl -x": "unknown option -x",
            "a.pl --notation functionl": "did you mean functional?",
            "a.pl --target sicstus": "portable, iso, swi or gnu",
            "a.pl --dump-after parse": "read, modules, lower, laziness, lambdas, flatten, runtime or optimise",
            "a.pl -Wno-singelton": "did you mean -Wno-singleton?",
            "a.pl -Wno-too-deep": "only warnings can be turned off",
            "a.pl a.pl": "several sources need --out-dir",
            "a.pl -o b.pl --out-dir out": "cannot be used together",
            "- --out-dir out": "standard input has no name",
            "a.pl --check": "--check needs -o",
            "a.pl --depfile a.d": "--depfile needs -o",
            "a.pl -o b.pl --depfile ./b.pl": "both an output and the depfile",
            "a.pl --run main -o b.pl": "cannot be used together",
            "a.pl --run main --repl": "cannot be used together",
            "a.pl --engine swipl": "--engine needs --run or --repl",
            "- --repl": "must be a file",
            "missing.pl": "cannot read missing.pl: No such file",
            ".": "cannot read .: Is a directory",
        }.items():
            with self.subTest(arguments):
                done = self.plnc(*arguments.split(), status=2)
                self.assertIn(said, done.stderr)
                self.assertEqual(done.stdout, "")
                self.assertEqual(os.listdir(self.folder), ["a.pl"])

    def test_an_empty_value_is_refused(self) -> None:
        self.assertIn("empty value", self.plnc("-", "-o", "", status=2).stderr)

    def test_two_dashes_end_the_options(self) -> None:
        self.write("-odd.pl", "a.\n")
        self.assertEqual(self.plnc("--", "-odd.pl").stdout, "a.\n")


class Language(harness.FolderTest):
    def test_files_and_streams_give_the_same_program(self) -> None:
        self.write("a.pl", DOUBLE)
        self.assertEqual(self.plnc("a.pl", "-o", "b.pl").stdout, "")
        self.assert_prints(["b.pl"], "8\n")
        self.assertEqual(self.plnc("a.pl").stdout, self.read("b.pl"))
        self.assertEqual(self.plnc("-", "-o", "-", stdin=DOUBLE).stdout, self.read("b.pl"))
        self.assertEqual(self.plnc("/dev/stdin", stdin=DOUBLE).stdout, self.read("b.pl"))

    def test_notation(self) -> None:
        source = "five(_) = 5.\nmain :- write(five(0)), nl.\n"
        for notation, printed in (("pln", "five(0)\n"), ("fnprolog", "five(0)\n"), ("functional", "5\n")):
            self.plnc("-", "--notation", notation, "-o", "a.pl", stdin=source)
            self.assert_prints(["a.pl"], printed)
        self.assertEqual(harness.compile_text(source, "--notation=prolog"), source)

    def test_target(self) -> None:
        for source, accepting in (("a(X) => b(X).\n", {"portable", "swi"}), ("a(X) :- X #=# 1.\n", {"portable", "gnu"})):
            for target in ("portable", "iso", "swi", "gnu"):
                with self.subTest(source=source, target=target):
                    self.plnc("-", "--target", target, stdin=source, status=0 if target in accepting else 1)

    def test_include_folders_are_searched_in_order(self) -> None:
        self.write("a.pl", ":- include(value).\nmain :- ?write(value(0)), nl.\n")
        self.write("one/value.pl", "value(_) = 1.\n")
        self.write("two/value.pl", "value(_) = 2.\n")
        self.plnc("-I", "none", "-Itwo", "-I", "one", "a.pl", "-o", "b.pl")
        self.assert_prints(["b.pl"], "2\n")

    def test_canonical(self) -> None:
        output = harness.compile_text("% gone\na(X) :-\n  X = 'B' + 1.\n", "--canonical")
        self.assertRegex(output, r"^:-\(a\((\w+)\),=\(\1,\+\('B',1\)\)\)\.\n$")

    def test_dump_after(self) -> None:
        source = ":- lazy([_|on]).\nstructure s = struct one(_) = 1. end.\nfrom(N) = [N|from(N + s/one(N))].\n"
        shown = {
            "read": "from(N) = [N|from(N+s/one(N))].",
            "modules": "from(N) = [N|from(N+'s/one'(N))].",
            "lower": "from(N) = [N|'$call'(from('$arithmetic'(N+'$call'('s/one'(N)))))].",
            "laziness": "from(N) = [N|'$suspend'('$call'(from(",
            "lambdas": "from(N) = [N|'$suspend'('from/2.lazy1'(N))].",
            "flatten": "from(N, [N|'$lazy'(_, _, 'from/2.lazy1'(N))]).",
        }
        for name, clause in shown.items():
            with self.subTest(name):
                dump = harness.compile_text(source, "--dump-after", name)
                self.assertIn(clause, dump)
                self.assertNotIn("Run-time support", dump)
        whole = harness.compile_text(source)
        self.assertIn("Run-time support", whole)
        self.assertEqual(harness.compile_text(source, "--dump-after", "runtime"), whole)

    def test_every_program_can_be_dumped_after_every_pass(self) -> None:
        for case in cases.programs():
            if case.must_fail:
                continue
            for name, text in case.files.items():
                self.write(f"{case.name}/{name}", text)
            for name in ("read", "modules", "lower", "laziness", "lambdas", "flatten"):
                with self.subTest(case.name, after=name):
                    done = self.plnc(*case.flags, cases.MAIN, "--dump-after", name, cwd=self.folder / case.name)
                    self.assertIn("main", done.stdout)

    def assert_same_meaning(self, case: cases.Case, folder: str) -> None:
        outputs, _ = cases.build(case, self.folder / folder)
        printed = harness.run_prolog("swipl", [outputs / name for name in case.sources], cwd=outputs)
        self.assertEqual(printed.splitlines(), case.printed)

    def test_the_layout_options_change_no_programs_meaning(self) -> None:
        for case in cases.programs():
            for flag in ("--canonical", "--keep-lines") if case.runs_on("swipl") else ():
                with self.subTest(case.name, flag=flag):
                    self.assert_same_meaning(dataclasses.replace(case, flags=[*case.flags, flag]), case.name + flag)

    def test_nor_do_blanks_around_each_line(self) -> None:
        for case in (each for each in cases.programs() if each.runs_on("swipl")):
            with self.subTest(case.name):
                files = {name: text.replace("\n", " \t\n\t      ") for name, text in case.files.items()}
                self.assert_same_meaning(dataclasses.replace(case, files=files), case.name)

    def test_a_function_named_like_a_built_in_is_private_only_where_it_must_be(self) -> None:
        source = "last(_) = mine.\nmain :- ?write(last([1])).\n"
        for target, engines in (("portable", harness.ENGINES), ("iso", harness.ENGINES), ("gnu", ["gprolog"]),
                                ("swi", ["swipl"])):
            with self.subTest(target):
                self.plnc("-", "--target", target, "-o", "a.pl", stdin=source)
                self.assertEqual("% GNU Prolog has last/2 built in" in self.read("a.pl"), target != "swi")
                for engine in engines:
                    self.assertEqual(harness.run_prolog(engine, ["a.pl"], cwd=self.folder), "mine")
                if "swipl" in engines:
                    self.assertEqual(harness.run_prolog("swipl", ["a.pl"], "last([1], X), write(X)", cwd=self.folder),
                                     "mine")

    def test_with_keep_lines_swi_prolog_finds_each_clause_on_its_source_line(self) -> None:
        self.write("a.pl", """\
% Each clause grows when it is compiled.
f(0) = 0 :- !.
f(N) = g(N) + g(N - 1) + { N > 9 -> 1 ; apply(fun(X, X * N), 2) }.

g(N) =
    N * 2.
plain(1).
h(N) = g(g(N)).
""")
        self.plnc("a.pl", "--keep-lines", "-o", "b.pl")
        goal = ("forall((member(H, [f(_,_), g(_,_), plain(_), h(_,_)]), clause(H, _, Ref)),"
                " (clause_property(Ref, line_count(Line)), write(Line), nl))")
        self.assertEqual(harness.run_prolog("swipl", ["b.pl"], goal, cwd=self.folder).split(), list("23578"))


class Messages(harness.FolderTest):
    def test_a_warning_as_text(self) -> None:
        self.write("a.pl", MISSPELT)
        lines = self.plnc("a.pl").stderr.splitlines()
        self.assertRegex(lines[0], r"^a\.pl:2:17: warning: .*duoble//1.* \[unknown-function\]$")
        self.assertEqual(lines[1:], ["    2 | never :- ?write(duoble(2)).", "      |                 ^~~~~~",
                                     "help: did you mean double//1?"])

    def test_warning_options(self) -> None:
        self.write("a.pl", MISSPELT)
        self.assertIn("2:17: error:", self.plnc("a.pl", "-Werror", "-o", "b.pl", status=1).stderr)
        self.assertFalse((self.folder / "b.pl").exists())
        self.assertEqual(self.plnc("a.pl", "-Werror", "-Wno-unknown-function").stderr, "")
        self.assertIn("warning:", self.plnc("a.pl", "-Werror", "-Wno-error").stderr)
        self.assertIn("warning:", self.plnc("a.pl", "-Wno-unknown-function", "-Wunknown-function").stderr)

    def test_json_has_one_object_a_line_on_standard_error(self) -> None:
        self.write('"a".pl', MISSPELT + BROKEN)
        done = self.plnc("--diagnostics", "json", "--color=always", '"a".pl', "gone.pl", "--out-dir", "out", status=2)
        self.assertEqual(done.stdout, "")
        said = [json.loads(line) for line in done.stderr.splitlines()]
        self.assertEqual([(each.get("file"), each.get("line"), each["severity"]) for each in said],
                         [('"a".pl', 2, "warning"), ('"a".pl', 4, "error"), (None, None, "error")])
        self.assertEqual((said[0]["code"], said[0]["column"], said[0]["end_column"]), ("unknown-function", 17, 23))

    def said_to_a_terminal(self, *flags: str, **env: str) -> str:
        reader, terminal = pty.openpty()
        self.addCleanup(os.close, reader)
        self.addCleanup(os.close, terminal)
        self.plnc("-", *flags, stdin=BROKEN, status=1, stderr=terminal, env={"TERM": "xterm", "NO_COLOR": "", **env})
        return os.read(reader, 4096).decode()

    def test_colour(self) -> None:
        self.assertIn("\x1b[", self.said_to_a_terminal())
        self.assertIn("\x1b[", self.said_to_a_terminal("--color", "always", NO_COLOR="1"))
        self.assertNotIn("\x1b[", self.said_to_a_terminal(NO_COLOR="1"))
        self.assertNotIn("\x1b[", self.said_to_a_terminal(TERM="dumb"))
        self.assertNotIn("\x1b[", self.said_to_a_terminal("--color", "never"))
        coloured = self.plnc("-", "--color", "always", stdin=BROKEN, status=1).stderr
        self.assertIn("\x1b[", coloured)
        self.assertEqual(re.sub("\x1b.*?m", "", coloured), self.plnc("-", stdin=BROKEN, status=1).stderr)


class Checking(harness.FolderTest):
    def test_a_current_output_passes(self) -> None:
        self.write("a.pl", DOUBLE)
        self.plnc("a.pl", "-o", "b.pl")
        done = self.plnc("a.pl", "-o", "b.pl", "--check")
        self.assertEqual(done.stdout + done.stderr, "")

    def test_the_diff_brings_the_outputs_up_to_date(self) -> None:
        command = ["a b.pl", "c.pl", "--out-dir", "out"]
        self.write("a b.pl", DOUBLE)
        self.plnc("a b.pl", "--out-dir", "out")
        old = self.read("out/a b.pl")
        self.write("a b.pl", DOUBLE.replace("2", "3"))
        self.write("c.pl", "c.")
        done = self.plnc(*command, "--check", "--depfile", "all.d", status=1)
        self.assertIn("out/a b.pl is out of date", done.stderr)
        self.assertIn("out/c.pl does not exist", done.stderr)
        self.assertEqual((os.listdir(self.folder / "out"), self.read("out/a b.pl")), (["a b.pl"], old))
        self.assertFalse((self.folder / "all.d").exists())
        harness.run(["patch", "-p0"], cwd=self.folder, stdin=done.stdout)
        self.plnc(*command, "--check")


class SeveralSources(harness.FolderTest):
    def test_messages_come_in_the_order_of_the_sources(self) -> None:
        names = [f"src/{number}.pl" for number in range(30)]
        for number, name in enumerate(names):
            self.write(name, MISSPELT + "filler(1).\n" * (20000 if number % 7 == 0 else number))
        said = self.plnc(*names, "--out-dir", "new/out").stderr
        self.assertEqual(re.findall(r"(?m)^(\S+):2:17: warning", said), names)
        for name in names[:8]:
            self.assertEqual(self.read(name.replace("src", "new/out")), self.plnc(name).stdout)

    def test_one_fault_does_not_stop_the_others(self) -> None:
        self.write("bad.pl", ":- include(part).\n")
        self.write("part.pl", BROKEN)
        self.write("good.pl", DOUBLE)
        self.plnc("bad.pl", "good.pl", "--out-dir", "out", "--depfile", "all.d", status=1)
        self.assertEqual(os.listdir(self.folder / "out"), ["good.pl"])
        self.assertEqual(self.read("all.d"), "out/bad.pl: bad.pl \\\n part.pl\nout/good.pl: good.pl\npart.pl:\n")

    def test_two_sources_with_one_name_are_refused(self) -> None:
        self.write("x/a.pl", "x.\n")
        self.write("y/a.pl", "y.\n")
        self.assertIn("x/a.pl and y/a.pl", self.plnc("x/a.pl", "y/a.pl", "--out-dir", "out", status=2).stderr)
        self.assertFalse((self.folder / "out").exists())
