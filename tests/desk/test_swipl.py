"""library(plnc): SWI-Prolog loads sources itself."""

import shutil
from pathlib import Path

import project


class Library(project.ProjectTest):
    def answers(self, *queries):
        done = self.swipl(*queries)
        return [line for line in done.stdout.splitlines() if line not in ("", "true.")], done.stderr

    def test_a_project_runs_with_no_build_step_and_picks_up_an_edit(self):
        self.check_swipl()

    def test_make_follows_includes(self):
        answers, _ = self.answers("[shop].", "edit_file('rate.pln', '20', '50'), make.", "total([10], X).")
        self.assertEqual(answers, ["X = 15."])

    def test_make_compiles_the_dependants_again(self):
        self.write("uses.pln", ":- notation(functional).\n:- ensure_loaded(gives).\nshown(X) = [later(X)].\n")
        self.write("gives.pln", "early(X) = X + 1.\n")
        answers, _ = self.answers("[uses].", "shown(1, X).", "edit_file('gives.pln', early, later), make.",
                                  "shown(1, Y).")
        self.assertEqual(answers, ["X = [later(1)].", "Y = [2]."])

    def test_an_error_leaves_the_old_definitions(self):
        answers, said = self.answers("[shop].", "edit_file('money.pln', 'Price) =', 'Price) = ('), make.",
                                     "total([10], X).", "edit_file('money.pln', '= (', '= 1 +'), make.",
                                     "total([10], Y).")
        self.assertEqual(answers, ["X = 12.", "Y = 13."])
        self.assertRegex(said, r"ERROR: +.*money\.pln:5:\d+: ")

    def test_messages_go_through_print_message(self):
        self.write("slip.pln", ":- notation(functional).\ndouble(X) = X * 2.\nquad(X) = doubel(double(X)).\n")
        hook = "assertz((user:message_hook(plnc(diagnostic(D)), Kind, _) :- get_dict(line, D, L), writeln(Kind:L)))."
        answers, _ = self.answers(f"{hook[:-1]}, consult(slip).", "quad(1, X).")
        self.assertEqual(answers[0], "warning:3")
        self.assertEqual(answers[-1], "X = doubel(2).")

    def test_clauses_are_at_their_source_lines(self):
        answers, said = self.answers(
            "[shop].", "use_module(library(edit)).",
            "forall(( clause(money:taxed(_, _), _, R), clause_property(R, line_count(L)), "
            "clause_property(R, file(F)), file_base_name(F, B) ), writeln(B:L)).",
            "forall(prolog_edit:locate(total/2, _, Place), (memberchk(line(L), Place), writeln(L))).",
            "listing(total/2).", "edit_file('shop.pln', '360', '1'), make.", "run_tests ; true.")
        self.assertEqual(answers[:2], ["money.pln:5", "4"])
        self.assertRegex(answers[2], r"^total\(")
        self.assertIn("shop.pln:7", said)

    def test_a_source_comes_before_its_old_output(self):
        self.write("money.pl", ":- module(money, [taxed/2]).\ntaxed(_, 0).\n")
        self.assertEqual(self.answers("[shop].", "total([10], X).")[0], ["X = 12."])

    def test_queries_are_in_the_notation_of_the_file(self):
        self.write("f.pln", ":- notation(functional).\n:- use_module(library(prelude)).\ndouble(X) = X * 2.\n")
        answers, said = self.answers("[f].", "X = double(4).", "Y = map(fun(A, double(A)), [1, 2]).",
                                     "atom_length(abc, Z).")
        self.assertEqual((answers, said), (["X = 8.", "Y = [2, 4].", "Z = 3."], ""))

    def test_the_notation_is_that_in_which_the_latest_file_ends(self):
        self.write("f.pln", ":- import(prelude).\ntotal(Xs) = sum(Xs).\n")
        self.write("p.pln", "sq(X) = X * X.\nstructure S = struct\n:- notation(functional).\nid(X) = X.\nend.\n")
        self.write("n.pln", ":- notation(fnprolog).\ninc(X) = ?(X + 1).\n")
        answers = self.answers("[f].", "A = total([1, 2]).", "[p].", "edit_file('f.pln', 'Xs', 'Ys'), make.",
                               "?B = sq(2).", "[n].", "C = ?inc(3).")[0]
        self.assertEqual(answers, ["A = 3.", "B = 4.", "C = 4."])

    def test_earlier_answers_keep_their_meaning(self):
        answers, said = self.answers("[shop].", "?F = fun(X, X * 2).", "?G = fun(X, X + 100).", "P = a-1.",
                                     "?Y = [apply($F, 2), $P], write(Y), nl, fail.")
        self.assertEqual((answers[-2:], said), (["[4,a-1]", "false."], ""))

    def test_a_source_that_is_gone_or_has_never_loaded(self):
        self.write("bad.pln", "one(_) = (1.\n")
        answers = self.answers("[shop].", "[bad].", "delete_file('shop.pln').",
                               "edit_file('bad.pln', '(1', '1'), make.", "?X = one(a).")[0]
        self.assertEqual(answers, ["X = 1."])

    def test_a_name_that_a_shell_would_take_apart(self):
        self.write("a $(b); 'c'.pln", "word(_) = 'é'.\n")
        self.assertEqual(self.answers("consult('a $(b); \\'c\\'').", "word(1, X)."), (["X = é."], ""))

    def test_a_missing_compiler(self):
        (self.outer / "bin").mkdir()
        (self.outer / "bin" / "swipl").symlink_to(Path(shutil.which("swipl")).resolve())
        self.env["PATH"] = str(self.outer / "bin")
        self.assertIn("there is no plnc on PATH", self.answers("[shop].")[1])
