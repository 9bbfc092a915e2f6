"""A functor is checked over stand-ins for its parameters, which must leave no trace in the real program."""

import harness

SECTION = """\
% Section {n}.
structure Order{n} = struct
    before(X, Y) :- X mod 7 < Y mod 7.
end.
% Two functors in one declaration.
functor Least{n}(O : ORDER) = struct
    fun found:1.
    pred seen:1.
    :- dynamic(count//0).
    least(X, Y) = found({{ O/before(X, Y) -> X ; Y }}).
    value(found(X)) = X.
    adder(0) = fun(X, X).
    structure Own = O.
    adder(N) = fun(X, X + N + {n}) :- N > 0.
end and Unused{n}(O : ORDER) = struct
    same(X) :- O/before(X, X).
end.
structure First{n} = Least{n}(Order{n}).
structure Second{n} = Least{n}(Order0).
functor Outer{n}(O : ORDER) = struct
    structure Inner = Least{n}(O).
    total(_) = Inner/adder(1) @ Inner/value(Inner/least(8, 6)) + First0/value(First0/least(0, 1)).
end.
structure Third{n} = Outer{n}(Order{n}).
"""
ORDER = "signature ORDER = sig pred before:2. end.\n"
SECTIONS = 60


def sections():
    return ORDER + "".join(SECTION.format(n=n) for n in range(SECTIONS))


class FunctorChecks(harness.FolderTest):
    def test_hundreds_of_names_stay_apart(self):
        goals = "".join(f"Third{n}/total(_, T{n}), write(T{n}), nl, " for n in range(SECTIONS))
        self.write("out.pl", harness.compile_text(sections() + f"main :- {goals}true.\n"))
        printed = harness.run_prolog("swipl", ["out.pl"], cwd=self.folder)
        self.assertEqual(printed.split(), [str(9 + n) for n in range(SECTIONS)])

    def test_each_unapplied_functor_gets_suggestions_from_its_own_names(self):
        names = ["apple", "melon", "grape"]
        functors = (f"functor {name.title()}() = struct {name}. go :- {name}x. end.\n" for name in names)
        self.write("in.pl", "".join(functors))
        messages = self.plnc("in.pl", status=1).stderr
        for name in names:
            self.assertIn(f"did you mean {name}:0?", messages)

    def test_a_later_declaration_is_found_for_a_message(self):
        self.write("in.pl", "structure A = struct open B. structure B = Later. end.\nstructure Later = struct end.\n")
        messages = self.plnc("in.pl", status=1).stderr
        self.assertIn("the structure B is used before it is declared", messages)
        self.assertIn("the structure Later is used before it is declared", messages)

    def test_a_body_is_read_with_the_operators_of_its_declaration(self):
        output = harness.compile_text(":- op(700, xfx, likes).\nfunctor F() = struct a likes b. fun a:0, b:0. end.\n"
                                      ":- op(0, xfx, likes).\nstructure S = F().\n")
        self.assertIn("'S/likes'('S/a', 'S/b').", output)

    def test_a_check_leaves_no_structure_at_run_time(self):
        output = harness.compile_text("functor Maker() = struct here(Ref) :- current_structure(Ref). p. end.\n"
                                      "structure S = Maker().\nmain :- S/here(Ref), within(Ref, p).\n")
        self.assertIn("'plnc.constant'('S', p, 0", output)
        self.assertNotIn("'Maker'", output)

    def test_a_functor_that_is_declared_twice_is_checked_twice(self):
        self.write("in.pl", "functor F() = struct p :- first. end.\nfunctor F() = struct p :- second. end.\n")
        messages = self.plnc("in.pl", status=1).stderr
        for words in ("declared twice", "no predicate first:0", "no predicate second:0"):
            self.assertIn(words, messages)

    def test_a_check_changes_no_predicate_of_the_real_program(self):
        for directive in ("meta_predicate('run'(?))", "dynamic('run'/1)", "meta_predicate(show(?))", "dynamic(show/1)"):
            with self.subTest(directive):
                source = ("structure Lib = struct :- meta_predicate(show(0)). show(G) :- call(G). end.\n{}"
                          ":- meta_predicate(run(0)).\nrun(G) :- call(G).\ninc(X) = X + 1.\n"
                          "main :- ?run(write(inc(1))), ?Lib/show(write(inc(2))).\n")
                output = harness.compile_text(source.format(f"functor F() = struct open Lib. :- {directive}. end.\n"))
                self.assertEqual(output, harness.compile_text(source.format("")))
                self.write("out.pl", output)
                self.assert_prints(["out.pl"], "23")

    def test_an_unapplied_functor_hides_nothing_of_the_prelude(self):
        self.write("out.pl", harness.compile_text(
            ":- use_module(library(prelude)).\nfunctor F() = struct 'sum'(_) = 0. end.\n"
            "main :- ?write(sum([1, 2])).\n"))
        self.assert_prints(["out.pl"], "3")

    def test_a_quoted_function_without_clauses_is_the_top_levels(self):
        self.write("out.pl", harness.compile_text(
            "functor F() = struct :- dynamic('f'//1). h(X) = 'f'(X). end.\nstructure A = F().\n"
            "main :- assertz(f(1, 2)), ?write(A/h(1)).\n"))
        self.assert_prints(["out.pl"], "2")

    def test_helpers_that_wait_come_in_the_order_of_their_clauses(self):
        output = harness.compile_text(
            "early(b, a).\n:- discontiguous(a//1).\n:- discontiguous(b//1).\nb(0) = 0.\n"
            "a(N) = fun(X, X + N).\nb(N) = fun(X, X * N).\n:- if(true).\na(0) = 0.\nb(1) = 0.\n:- endif.\n")
        self.assertLess(output.index("\n'a/2.fun1'"), output.index("\n'b/2.fun1'"))
