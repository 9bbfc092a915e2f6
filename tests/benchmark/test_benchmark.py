"""The benchmark measures what it says: its workloads are sound programs, and its baselines compute the same."""

import benchmark
import fact_base
import harness
import jobs
import workloads

LAZY = workloads.HERE / "lazy"


class Workloads(harness.FolderTest):
    def run_workload(self, text, goal):
        self.write("in.pl", text)
        self.plnc("-Werror", "in.pl", "-o", "out.pl")
        return harness.run_prolog("swipl", [self.folder / "out.pl"], goal)

    def test_functions(self):
        self.assertEqual(self.run_workload(workloads.functions(20_000), "graph0_report([])"), "node(leaf,0,leaf)\n")

    def test_lazy(self):
        self.assertEqual(self.run_workload(workloads.lazy(20_000), "graph0_report(3)"), "[0,1,2]\n")

    def test_modules(self):
        goal = "'Graph0Report/filled'([2, 1, 3], Set), 'Graph0Set/size'(Set, Size), write(Size)"
        self.assertEqual(self.run_workload(workloads.modules(20_000), goal), "3")

    def test_facts(self):
        text = fact_base.facts(100_000)
        self.assertEqual(text, fact_base.facts(100_000))
        self.assertAlmostEqual(len(text), 100_000, delta=300)
        goal = "review(C, P, _, _), customer(C, _, _, _, _), product(P, _, _, _), order(N, _, _, _, _, _), write(N)"
        self.assertEqual(self.run_workload(text, goal), "100000")

    def test_plain(self):
        text = workloads.plain(12_000_000)
        self.assertGreater(len(text), 1_000_000)
        self.assertTrue(harness.compile_text(text) == text)

    def test_each_misspelt_name_draws_a_suggestion(self):
        said = harness.plnc("-", stdin=workloads.misspelt(50)).stderr
        self.assertEqual(said.count("_double//1?"), 50)


class Floors(harness.FolderTest):
    def test_a_floor_is_met_up_to_its_bound(self):
        self.assertEqual([benchmark.at_least("", figure, 2.5)[-1] for figure in (2.49, 2.5, 3)], ["no", "yes", "yes"])
        self.assertEqual([benchmark.at_most("", figure, 4)[-1] for figure in (3, 4, 4.01)], ["yes", "yes", "no"])


class Baselines(harness.FolderTest):
    def test_all_three_versions_give_the_right_answers(self):
        self.plnc(LAZY / "compiled.pl", "-o", "out.pl")
        goal = "findall(X, (nth_prime(10, X) ; sorted_countdown(4, X) ; row(4, X)), All), write(All)"
        for program in (self.folder / "out.pl", LAZY / "scheme.pl", LAZY / "frozen.pl"):
            self.assertEqual(harness.run_prolog("swipl", [program], goal), "[29,[1,2,3,4],[1,4,6,4,1]]", program)

    def test_the_natural_jobs_agree_with_the_experts_and_leave_no_choice_point(self):
        self.plnc("-O", "-Werror=all", jobs.NATURAL, "-o", "out.pl")
        for job in jobs.JOBS:
            with self.subTest(job):
                expected = harness.run_prolog("swipl", [jobs.EXPERT], f"{job}(12, R), write(R)")
                self.assert_prints(["out.pl"], expected, f"{job}(12, R), write(R)")
                goal = f"call_cleanup({job}(12, _), Done = yes), write(Done), !"
                self.assertEqual(harness.run_prolog("swipl", [self.folder / "out.pl"], goal), "yes")
