"""--run and --repl, on each engine."""

import os
import pty
import select
import shutil
import signal
import subprocess
from typing import Any

import harness

PROGRAM = """\
:- use_module(library(prelude)).
:- op(700, xfx, ===>).
:- dynamic(seen/1).
:- lazy([_|on]).
:- lazy(node(on, _, on)).
double(X) = X * 2.
tree(N) = node(tree(2 * N), N, tree(2 * N + 1)).
coin(_) = heads.
coin(_) = tails.
tosses(N) = [N|[coin(N)]].
colour(red).
colour(green).
colour(blue).
spin :- write(spinning), nl, flush_output, repeat, fail.
dive(N) :- M is N + 1, dive(M), colour(N).
"""
TWENTY = ",".join(str(number) for number in range(1, 21))


class Scene(harness.FolderTest):
    """Tests that check, at their end, that plnc left no temporary file."""

    engine = ""

    def setUp(self) -> None:
        super().setUp()
        self.write("a.pl", PROGRAM)
        temporary = self.folder / "temp o'rary"
        temporary.mkdir()
        self.env = {"TMPDIR": str(temporary), "NO_COLOR": "1", "TERM": "dumb"}
        self.addCleanup(lambda: self.assertEqual(os.listdir(temporary), []))

    def ask(self, goal: str, *arguments: str, **options: Any) -> harness.Finished:
        options["env"] = {**self.env, **options.get("env", {})}
        return self.plnc(*(arguments or ["a.pl"]), "--engine", self.engine, "--run", goal, **options)

    def assert_answers(self, goal: str, *lines: str, arguments: tuple[str, ...] = ()) -> None:
        done = self.ask(goal, *arguments)
        self.assertEqual((done.stdout.splitlines(), done.stderr), (list(lines), ""))

    def converse(self, typed: str, **options: Any) -> harness.Finished:
        return self.plnc("a.pl", "--engine", self.engine, "--repl", stdin=typed, env=self.env, **options)

    def start(self, *arguments: str, **streams: Any) -> subprocess.Popen[bytes]:
        process = subprocess.Popen([harness.PLNC, "a.pl", "--engine", self.engine, *arguments], cwd=self.folder,
                                   env={**os.environ, **self.env}, start_new_session=True, **streams,
                                   preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        self.addCleanup(process.wait)
        self.addCleanup(process.terminate)
        return process

    def expect(self, descriptor: int, ending: str) -> None:
        seen = b""
        while not seen.replace(b"\r", b"").endswith(ending.encode()):
            ready = select.select([descriptor], [], [], 60)[0]
            byte = os.read(descriptor, 1) if ready else b""
            self.assertTrue(byte, f"waited for {ending!r} and got {seen!r}")
            seen += byte


class OnAnyEngine(Scene):
    def test_answers(self) -> None:
        self.assert_answers("?X = double(4), Y = [a]", "X = 8, Y = [a]")
        self.assert_answers("colour(X).", "X = red", "X = green", "X = blue")
        self.assert_answers("colour(_Hidden), !", "true")
        self.assert_answers("X = (a ===> 'B c'), Y = (p, q)", "X = (a===>'B c'), Y = (p,q)")
        self.assert_answers("X = f(Y, _, Z), Z = Y", "X = f(Y,_A,Y), Z = Y")
        self.assert_answers("?X = map(fun(N, N + 1), [1, 2])", "X = [2,3]")

    def test_an_operator_as_a_value_is_bracketed(self) -> None:
        self.assert_answers("X = (-), Y = (===>), Z = [-]", "X = (-), Y = (===>), Z = [-]")

    def test_an_expression_shows_its_value(self) -> None:
        done = self.converse("double(4).\n?double(4) + 1.\ncoin(0).\n;\ntake(3, from(1)).\nfrom(1).\ndouble(4, X).\n")
        self.assertEqual(done.stdout.splitlines(), ["Value = 8", "Value = 9", "Value = heads", "Value = tails",
                                                    "Value = [1,2,3]", f"Value = [{TWENTY}|...]", "X = 8"])
        self.assertEqual(done.stderr, "")

    def test_queries_in_each_notation(self) -> None:
        self.write("n.pl", ":- notation(fnprolog).\n:- dynamic(count/1).\nsquare(X) = ?X * X.\n")
        self.assert_answers("square(3)", "Value = 9", arguments=("n.pl",))
        self.assert_answers("count := 4, X = f(?square(count)), eq(Y, square(2))", "X = f(16), Y = 4",
                            arguments=("n.pl",))
        self.write("f.pl", ":- notation(functional).\nthree = 3.\n")
        self.assert_answers("three", "Value = 3", arguments=("f.pl",))
        self.assert_answers("X = f(three + 1)", "X = f(4)", arguments=("f.pl",))
        self.assert_answers("X = 1 + 2", "X = 1+2", arguments=("--notation=prolog",))

    def test_qualified_names_at_the_prompt(self) -> None:
        self.write("a.pl", "signature S = sig pred inc:2. end.\n"
                   "structure s : S = struct inc(X) = X + step(X). step(_) = 1. end.\n"
                   "structure t = struct structure u = s. end.\n")
        done = self.converse("s/inc(1).\ns/step(1, X).\nt/u/inc(2, X).\nmaplist(s/inc, [1, 2], L).\n")
        self.assertEqual(done.stdout.splitlines(), ["Value = 2", "X = 3", "L = [2,3]"])
        self.assertRegex(done.stderr, r"^<query>:1:1: error: .*step:2.*\[hidden\]")

    def test_the_program_has_the_standard_streams(self) -> None:
        done = self.ask("read(X), write(got), write(user_error, aside)", stdin="term.\n")
        self.assertEqual((done.stdout, done.stderr), ("got\nX = term\n", "aside"))

    def test_exit_status(self) -> None:
        self.assertEqual(self.ask("colour(pink)", status=1).stdout, "")
        self.assertIn("error:", self.ask("colour(", status=1).stderr)
        done = self.ask("colour(X), (X = green -> throw(oops(X)) ; true)", status=1)
        self.assertEqual((done.stdout, done.stderr), ("X = red\n", "plnc: error: uncaught exception: oops(green)\n"
                         "help: with --debug, plnc names the call and its place\n"))
        self.assertEqual(self.ask("write(bye), nl, halt(7)", status=7).stdout, "bye\n")
        self.write("bad.pl", "broken(.\n")
        self.assertIn("bad.pl:1:", self.ask("true", "bad.pl", status=1).stderr)

    def test_endless_answers_stop_when_they_cannot_be_written(self) -> None:
        with open("/dev/full", "w") as full:
            self.assertIn("cannot write standard output", self.ask("repeat", stdout=full, status=2).stderr)

    def test_lazy_lists(self) -> None:
        self.assert_answers("?X = from(1)", f"X = [{TWENTY}|...]")
        self.assert_answers("?X = take(20, from(1))", f"X = [{TWENTY}]")
        self.assert_answers("?X = tosses(0)", "X = [0,heads]", "X = [0,tails]")
        whole = "[" + ",".join(map(str, range(1, 301))) + "]"
        self.assert_answers("?X = nf(take(300, from(1)))", f"X = {whole}")

    def test_endless_data_has_a_finite_answer(self) -> None:
        for goal, start in (("?X = tree(1)", "X = node(node(node("), ("X = f(X, X)", "X = f(f(f("),
                            ("?X = map(fun(N, from(N)), from(1))", f"X = [[{TWENTY}|...],[2,")):
            with self.subTest(goal):
                answer = self.ask(goal).stdout
                self.assertTrue(answer.startswith(start) and "..." in answer and len(answer) < 4000, answer)

    def test_queries_use_the_files_notation_and_structures(self) -> None:
        self.write("f.pl", ":- notation(functional).\nstructure s = struct\n  inc(X) = X + 1.\nend.\n")
        self.assert_answers("X = s/inc(1)", "X = 2", arguments=("f.pl",))

    def test_a_source_from_standard_input_or_none(self) -> None:
        self.assertEqual(self.ask("?X = f(1)", "-", stdin="f(X) = X + 1.\n").stdout, "X = 2\n")
        self.assertEqual(self.ask("?X = 1 + 2", "--notation=pln").stdout, "X = 3\n")

    def test_a_program_may_define_library_predicates(self) -> None:
        self.write("b.pl", "memberchk(_) = mine.\nlast(_) = mine.\nmaplist(_) = mine.\n")
        self.assert_answers("?X = [last(1), memberchk(2)]", "X = [mine,mine]", arguments=("b.pl",))

    def test_loaded_and_included_files_are_found_from_any_folder(self) -> None:
        self.write("l'été $x/main.pl", ":- ensure_loaded('sub/one').\n:- include(facts).\n:- consult(far).\n"
                   "all(_) = [one(0), far(0), X] :- fact(_ ===> X).\n")
        self.write("l'été $x/sub/one.pl", ":- ensure_loaded('../two').\n:- op(700, xfx, ===>).\none(X) = two(X) - 1.\n")
        self.write("l'été $x/two.pl", "two(_) = 2.\n")
        self.write("lib/far.pl", "far(_) = 9.\n")
        self.write("lib/facts.pl", "fact(a ===> b).\n")
        self.assert_answers("?X = all(0)", "X = [1,9,b]", arguments=("l'été $x/main.pl", "-I", "lib"))

    def test_a_fault_in_a_loaded_file_is_reported(self) -> None:
        self.write("b.pl", ":- ensure_loaded(bad).\n")
        self.write("bad.pl", "good.\nbroken(.\n")
        self.assertIn("bad.pl:2:", self.ask("true", "b.pl", status=1).stderr)

    def test_the_engines_own_messages_point_at_the_source(self) -> None:
        self.write("b.pl", "f(X) = g(g(X)).\ng(X) = X.\nplain(Lonely).\n")
        done = self.ask("true", "b.pl")
        self.assertEqual(done.stdout, "true\n")
        self.assertIn("b.pl:3:", done.stderr)

    def test_signals_stop_the_engine_and_remove_its_files(self) -> None:
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            process = self.start("--run", "spin", stdin=subprocess.DEVNULL, stdout=subprocess.PIPE)
            assert process.stdout is not None
            self.expect(process.stdout.fileno(), "spinning\n")
            process.send_signal(number)
            # The pipe only closes once the engine is gone too.
            process.communicate(timeout=60)
            self.assertEqual(process.returncode, -number)

    def test_a_prompt_from_a_pipe(self) -> None:
        done = self.converse("% a comment\ncolour(X).\n;\n?X =\n  double(2). Y = 'a. b'.\n;\ncolour(pink).\n"
                             "assertz(seen(1)).\nread(X).\ntyped.\nseen(X)")
        self.assertEqual(done.stdout.splitlines(), ["X = red", "X = green", "X = 4", "Y = 'a. b'", "false", "false",
                                                    "true", "X = typed", "X = 1"])
        self.assertEqual(done.stderr, "")

    def test_the_prompt_survives_faults(self) -> None:
        done = self.converse("colour(.\nX = 1.\nX = 'open.\nX = 2.\nthrow(oops).\nmissing(1).\ndive(0).\nX = 3.\n")
        self.assertEqual(done.stdout.split(), "X = 1 X = 2 X = 3".split())
        self.assertRegex(done.stderr, r"(?s):1:\d+: error:.*:1:\d+: error:.*oops.*missing/1.*stack")

    def test_halt_ends_the_prompt(self) -> None:
        self.assertEqual(self.converse("X = 1.\nhalt.\nX = 2.\n").stdout, "X = 1\n")

    def test_a_prompt_at_a_terminal(self) -> None:
        keyboard, terminal = pty.openpty()
        self.addCleanup(os.close, keyboard)
        self.addCleanup(os.close, terminal)
        process = self.start("--repl", stdin=terminal, stdout=terminal, stderr=terminal)
        for typed, shown in (("", "?- "), ("colour(\n", "|  "), ("X).\n", "X = red "), (";", ";\nX = green "),
                             ("\n", ".\n?- "), ("?X = double(4).\n", "X = 8.\n?- "), ("fail.\n", "false.\n?- "),
                             ("spin.\n", "spinning\n"), ("^C", "afresh\n?- "), ("assertz(seen(1)).\n", "true.\n?- "),
                             ("^C", "\n?- "), ("seen(X), !.\n", "X = 1.\n?- "), ("\x04", "\n")):
            if typed == "^C":
                os.killpg(process.pid, signal.SIGINT)
            else:
                os.write(keyboard, typed.encode())
            self.expect(keyboard, shown)
        self.assertEqual(process.wait(timeout=60), 0)

    def test_an_equation_defines_or_replaces_a_function(self) -> None:
        typed = ["assertz(seen(1)).", "fact(0) = 1.", "fact(N) = N * fact(N - 1) :- N > 0.", "?X = fact(5), !.",
                 "double(X) = sum(map(fun(Y, Y), [X, X, X])).", "?X = double(2).", "fact(N) = N.", "?X = fact(5).",
                 "f(X) = f(1).", "seen(X), !.", "k() = 5.", "?X = k()."]
        done = self.plnc("a.pl", "--engine", self.engine, "--repl", stdin="\n".join(typed), env=self.env)
        self.assertEqual((done.stdout.splitlines(), done.stderr),
                         (["true", *["fact//1 is defined"] * 2, "X = 120", "double//1 is defined", "X = 6",
                           "fact//1 is defined", "X = 5", "X = 1", "X = 1", "k//0 is defined", "X = 5"], ""))

    def test_an_equation_with_an_error_changes_nothing(self) -> None:
        done = self.plnc("a.pl", "--engine", self.engine, "--repl", env=self.env,
                         stdin="double(X) = X :- 1.\ndouble(X) = ~f(~, ~, X).\n?X = double(2).\n")
        self.assertEqual(done.stdout, "X = 4\n")
        self.assertIn("<query>:1:", done.stderr)

    def test_a_typo_does_not_end_a_definition(self) -> None:
        typed = "f(0) = 1.\nf(N) = (N.\n\nf(N) = N :- N > 0.\n?X = f(0), !.\n"
        self.assertIn("X = 1\n", self.plnc("a.pl", "--engine", self.engine, "--repl", stdin=typed, env=self.env).stdout)

    def test_line_editing_and_a_history_that_lasts(self) -> None:
        self.env |= {"TERM": "xterm", "XDG_STATE_HOME": str(self.folder / "state")}
        up, left, start_of_line = "\x1b[A", "\x1b[D", "\x01"
        for steps in ([(f"X = double(4).{start_of_line}?\n", "X = 8.\n?- "), (f"{up}{left}{left}1\n", "X = 82.\n?- ")],
                      [(f"{up}\n", "X = 82.\n?- "), ("X = 'é'.\n", "\n?- "), ("fai", "fai"), ("^C", "\n?- ")]):
            keyboard, terminal = pty.openpty()
            self.addCleanup(os.close, keyboard)
            self.addCleanup(os.close, terminal)
            process = self.start("--repl", stdin=terminal, stdout=terminal, stderr=terminal)
            for typed, shown in [("", "?- "), *steps, ("\x04", "\n")]:
                os.killpg(process.pid, signal.SIGINT) if typed == "^C" else os.write(keyboard, typed.encode())
                self.expect(keyboard, shown)
            self.assertEqual(process.wait(timeout=60), 0)

    def test_a_missing_engine(self) -> None:
        self.assertIn(f"{self.engine} is not on PATH", self.ask("true", env={"PATH": "/none"}, status=2).stderr)


class OnSwiProlog(OnAnyEngine):
    engine = "swipl"

    def test_host_modules(self) -> None:
        self.write("lib/geometry.pl", ":- module(geometry, [area//1]).\narea(Side) = Side * Side.\n")
        self.write("m.pl", ":- module(m, []).\n:- use_module(library(geometry)).\n:- lazy([_|on]).\n"
                   "areas(N) = [area(N)|areas(N + 1)].\n")
        self.assertRegex(self.ask("?X = areas(1)", "m.pl", "-I", "lib").stdout, r"^X = \[1,4,9,.*,400\|\.\.\.\]\n$")

    def test_dicts(self) -> None:
        self.assert_answers("_D = point{x: 1}, X = _D.x", "X = 1")

    def test_constraints_strings_and_accents(self) -> None:
        self.assert_answers('dif(X, a), Y = "s"', 'Y = "s", dif(X,a)')
        self.assertEqual(self.ask("X = é, write(X)", env={"LC_ALL": "C"}).stdout, "é\nX = é\n")


class OnGnuProlog(OnAnyEngine):
    engine = "gprolog"

    def test_letters_beyond_ascii_are_shown_as_they_are(self) -> None:
        self.assert_answers(r"X = 'é面😀', Y = '\\xc3\\\\xa9\\', Z = '\x1\\x7f\é', atom_codes(W, [233])",
                            r"X = 'é面😀', Y = '\\xc3\\\\xa9\\', Z = '\x1\\x7f\é', W = '\xe9\'")

    def test_a_number_that_is_too_large(self) -> None:
        self.assertRegex(self.ask(f"X = {10 ** 30}", status=1).stderr, r"syntax_error\('integer overflow")

    def test_it_is_the_default_when_alone(self) -> None:
        (self.folder / "bin").mkdir()
        env = {**self.env, "PATH": str(self.folder / "bin")}
        goal = ["--run", "current_prolog_flag(dialect, X)"]
        self.assertIn("neither swipl nor gprolog", self.plnc(*goal, env=env, status=2).stderr)
        for name in ("gprolog", "pl2wam"):
            (self.folder / "bin" / name).symlink_to(shutil.which(name) or name)
        self.assertEqual(self.plnc(*goal, env=env).stdout, "X = gprolog\n")
        self.assertEqual(self.plnc(*goal, env=self.env).stdout, "X = swi\n")


del OnAnyEngine
