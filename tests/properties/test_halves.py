"""A long source is translated in two halves at once, which must change neither the output nor the messages."""

import harness

# A module declaration makes no output, and makes plnc take the source in one pass.
IN_ONE_PASS = "signature Nothing = sig end.\n"
AS_IT_IS = ":- notation(pln).\n"


def filler(name):
    return "".join(f"{name}{number}(X) = fun(Y, X + Y * {number}).\n\n" for number in range(5000))


class Halves(harness.FolderTest):
    def compare(self, before, after, status=0):
        """`before` ends up in the first half, and `after` in the second."""
        results = []
        for start in (IN_ONE_PASS, AS_IT_IS):
            self.write("long.pl", start + before + filler("first") + filler("second") + after)
            done = self.plnc("long.pl", status=status)
            results.append((done.stdout, done.stderr))
        self.assertTrue(results[0] == results[1], "the outputs or the messages differ")
        return results[1]

    def test_support_goes_before_a_goal_in_the_other_half(self):
        output, _ = self.compare("run(F) = F @ 1.\n", ":- run(succ, _).\n")
        self.assertLess(output.index("% Run-time support"), output.index(":- run(succ, _)."))

    def test_a_predicate_with_helpers_in_both_halves(self):
        output, _ = self.compare(":- discontiguous(f//1).\nf(1) = fun(X, X).\n", "f(2) = fun(X, -X).\n")
        self.assertIn("'f/2.fun2'", output)

    def test_the_same_directive_in_both_halves_has_one_helper(self):
        directive = ":- initialization(?write(fun(X, X))).\n"
        output, _ = self.compare(directive, directive)
        self.assertEqual(output.count("multifile"), 1)

    def test_a_private_name_is_introduced_once(self):
        output, _ = self.compare(":- discontiguous(last//1).\nlast(1) = a.\n", "last(2) = b.\n")
        self.assertEqual(output.count("built in"), 1)

    def test_an_assertion_in_the_other_half_is_in_sight(self):
        _, messages = self.compare("use(X) = later(X) + never(X).\n", "define :- assertz(later(1, 2)).\n")
        self.assertIn("never//1", messages)
        self.assertNotIn("later//1", messages)

    def test_faults_come_in_source_order(self):
        _, messages = self.compare("early(.\n", "late(.\n", status=1)
        self.assertLess(messages.index("early"), messages.index("late"))

    def test_text_that_only_looks_like_clauses_misleads_no_thread(self):
        decoys = "".join(f"decoy{number}(X) = X.\n" for number in range(300))
        source = "".join(f"/*\n{decoys}*/\nreal{number}(X) = X.\n" for number in range(100))
        self.write("long.pl", source + "use(X) = real99(decoy7(X)).\n")
        done = self.plnc("long.pl")
        self.assertEqual(done.stdout.count("(X, X)."), 100)
        self.assertEqual(done.stderr.count("warning:"), 1)
        self.assertIn("no function decoy7//1", done.stderr)
