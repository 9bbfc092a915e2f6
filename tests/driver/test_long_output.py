"""Long outputs."""


import resource

import harness

COUNT = 20_000
SOURCE = "".join(f"add{n}(X) = X + {n}.\n" for n in range(COUNT))
OUTPUT = "".join(f"add{n}(X, Result) :-\n    Result is X + {n}.\n" for n in range(COUNT))


class LongOutput(harness.FolderTest):
    def compiled(self, source, *flags, **options):
        self.write("long.pl", source)
        return self.plnc("long.pl", *flags, **options).stdout

    def test_with_little_address_space(self):
        def limit():
            # The sanitizers need far more address space for themselves.
            if not harness.SANITIZED:
                resource.setrlimit(resource.RLIMIT_AS, (650_000_000, 650_000_000))
        self.assertTrue(self.compiled(SOURCE, preexec_fn=limit) == OUTPUT)

    def test_an_error_at_the_very_end_gives_no_output(self):
        self.assertEqual(self.compiled(SOURCE + "broken(.\n", status=1), "")

    def test_support_goes_into_the_middle(self):
        output = self.compiled(SOURCE + "run(F) = F @ 1.\n:- run(succ, _).\n" + SOURCE.replace("add", "more"))
        self.assertTrue(output.startswith(OUTPUT) and output.endswith(":- run(succ, _).\n" + OUTPUT.replace("add", "more")))
        self.assertIn("% Run-time support", output)

    def test_lines_are_kept(self):
        lines = self.compiled(SOURCE.replace("\n", "\n\n"), "--keep-lines").splitlines()
        self.assertEqual(lines[2 * (COUNT - 1)], f"add{COUNT - 1}(X, Result) :- Result is X + {COUNT - 1}.")

    def test_a_long_plain_inclusion_is_left_to_the_engine(self):
        self.write("facts.pl", "fact(1).\n" * 100_000)
        self.assertTrue(self.compiled(SOURCE + ":- include(facts).\n") == OUTPUT + ":- include(facts).\n")

    def test_wide_spaces_become_plain(self):
        self.assertTrue(self.compiled(SOURCE + "last(a,\u00a0b).\n") == OUTPUT + "last(a, b).\n")
