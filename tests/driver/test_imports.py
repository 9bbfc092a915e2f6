"""Imports and --preload, as they count for --run and for depfiles."""

import harness

SQUARE = ":- module(m, [sq//1, inc//1]).\nsq(X) = X * X.\ninc(X) = X + 1.\n"
LOADS = ("autoload(m)", "autoload(m, [sq/2])", "load_files(m)", "load_files([m], [if(changed), imports([sq/2])])",
         "use_module(m, except([inc/2]))", "user:use_module(m)", "use_module(user:[m])")


class Imports(harness.FolderTest):
    def answer(self, goal: str, *arguments: str, engine: str = "swipl") -> str:
        done = self.plnc(*arguments, "--engine", engine, "--run", goal)
        self.assertEqual(done.stderr, "")
        return done.stdout

    def test_each_kind_of_load_is_compiled_and_listed(self) -> None:
        self.write("m.pl", SQUARE)
        for load in LOADS:
            with self.subTest(load):
                self.write("a.pl", f":- {load}.\n:- notation(functional).\n")
                self.assertEqual(self.answer("X = sq(3)", "a.pl"), "X = 9\n")
                self.plnc("a.pl", "-o", "a.out", "--depfile", "a.d")
                self.assertIn("m.pl", self.read("a.d"))

    def test_preloaded_files_are_loaded_first_and_listed(self) -> None:
        self.write("one.pl", ":- op(700, xfx, likes).\n")
        self.write("two.pl", "taste(X) = ^(X likes tea).\n")
        self.write("a.pl", "fact(bob likes tea).\n")
        flags = ("--preload", "one.pl", "--preload", "two.pl")
        for engine in harness.ENGINES:
            self.assertEqual(self.answer("fact(X likes _), ?taste(ann) = ^(Y likes _)", "a.pl", *flags, engine=engine),
                             "X = bob, Y = ann\n")
        self.plnc("a.pl", *flags, "-o", "a.out", "--depfile", "a.d")
        self.assertIn("one.pl", self.read("a.d"))
        self.assertIn("two.pl", self.read("a.d"))
        self.assertEqual(self.read("a.out"), self.read("a.pl"))

    def test_a_loader_that_loads_the_source_does_so_once(self) -> None:
        self.write("loader.pl", ":- op(700, xfx, likes).\n:- consult(a).\n")
        self.write("a.pl", ":- initialization((write(loaded), nl)).\nfan(X likes _) = X.\n")
        self.assertEqual(self.answer("?X = fan(^(a likes b))", "a.pl", "--preload", "loader.pl"), "loaded\nX = a\n")

    def test_a_file_that_is_run_may_use_the_operators_of_its_loader(self) -> None:
        self.write("loader.pl", ":- op(700, xfx, likes).\n:- consult(a).\n")
        self.write("a.pl", "fan(X likes _) = X.\n")
        self.assertEqual(self.answer("?X = fan(^(a likes b))", "loader.pl"), "X = a\n")

    def test_preloaded_files_keep_their_order(self) -> None:
        for name in ("part", "one", "two", "a"):
            load = ":- ensure_loaded(part).\n" if name == "one" else ""
            self.write(f"{name}.pl", f"{load}:- initialization((write({name}), nl)).\n")
        for engine in harness.ENGINES:
            printed = self.answer("true", "a.pl", "--preload", "one.pl", "--preload", "two.pl", engine=engine)
            self.assertEqual(printed.split(), ["part", "one", "two", "a", "true"])

    def test_a_missing_preloaded_file_is_named(self) -> None:
        self.write("a.pl", "p.\n")
        self.assertIn("cannot read absent.pl", self.plnc("a.pl", "--preload", "absent.pl", status=2).stderr)

    def test_files_are_tried_in_the_order_of_the_targets_engine(self) -> None:
        self.write("a.pl", ":- include(x).\n")
        for name in ("x", "x.pro", "x.prolog"):
            self.write(name, f"name(_) = '{name}'.\n")
        self.assertIn("'x.prolog'", self.plnc("a.pl", "--target", "swi").stdout)
        self.assertIn("'x.pro'", self.plnc("a.pl", "--target", "gnu").stdout)
