"""The example of several files builds with its Makefile, passes its own tests and plans its sample."""

import shutil

import harness


class Schedule(harness.FolderTest):
    def make(self, target: str) -> str:
        done = harness.run(["make", "-s", target, f"PLNC={harness.PLNC}"], cwd=self.folder / "schedule")
        return done.stdout + done.stderr

    def test_it_builds_tests_and_runs(self) -> None:
        shutil.copytree(harness.ROOT / "examples" / "schedule", self.folder / "schedule",
                        ignore=shutil.ignore_patterns("out"))
        self.assertIn("All 4 tests passed", self.make("check"))
        self.assertEqual(self.make("run").split(), [
            "foundation", "###", "walls", "...#####", "garden", "...####", "roof", "........##", "wiring", "........#",
            "painting", "..........##"])
