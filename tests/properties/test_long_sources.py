"""What stands far apart in a long source still counts together."""

import harness


def filler(name):
    return "".join(f"{name}{number}(X) = fun(Y, X + Y * {number}).\n\n" for number in range(5000))


class LongSources(harness.FolderTest):
    def compile(self, before, after, status=0):
        self.write("long.pl", before + filler("first") + filler("second") + after)
        done = self.plnc("long.pl", status=status)
        return done.stdout, done.stderr

    def test_support_goes_before_a_goal_far_away(self):
        output, _ = self.compile("run(F) = F @ 1.\n", ":- run(succ, _).\n")
        self.assertLess(output.index("% Run-time support"), output.index(":- run(succ, _)."))

    def test_a_predicate_with_helpers_at_both_ends(self):
        output, _ = self.compile(":- discontiguous(f//1).\nf(1) = fun(X, X).\n", "f(2) = fun(X, -X).\n")
        self.assertIn("'f/2.fun2'", output)

    def test_the_same_directive_at_both_ends_has_one_helper(self):
        directive = ":- initialization(?write(fun(X, X))).\n"
        output, _ = self.compile(directive, directive)
        self.assertEqual(output.count("multifile('goal."), 1)

    def test_a_private_name_is_introduced_once(self):
        output, _ = self.compile(":- discontiguous(last//1).\nlast(1) = a.\n", "last(2) = b.\n")
        self.assertEqual(output.count("built in"), 1)

    def test_an_assertion_far_away_is_in_sight(self):
        _, messages = self.compile("use(X) = later(X) + never(X).\n", "define :- assertz(later(1, 2)).\n")
        self.assertIn("never//1", messages)
        self.assertNotIn("later//1", messages)

    def test_errors_come_in_source_order(self):
        _, messages = self.compile("early(.\n", "late(.\n", status=1)
        self.assertLess(messages.index("early"), messages.index("late"))

    def test_text_that_only_looks_like_clauses_defines_nothing(self):
        decoys = "".join(f"decoy{number}(X) = X.\n" for number in range(300))
        source = "".join(f"/*\n{decoys}*/\nreal{number}(X) = X.\n" for number in range(100))
        self.write("long.pl", source + "use(X) = real99(decoy7(X)).\n")
        done = self.plnc("long.pl")
        self.assertEqual(done.stdout.count("(X, X)."), 100)
        self.assertEqual(done.stderr.count("warning:"), 1)
        self.assertIn("no function decoy7//1", done.stderr)
