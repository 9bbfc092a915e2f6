"""Each program in examples/ compiles without a message, and on every engine prints its own `%>` lines."""

import cases
import harness


class Examples(harness.FolderTest):
    def test_every_example(self) -> None:
        paths = sorted((harness.ROOT / "examples").glob("*.pl"))
        self.assertIn("hello.pl", [path.name for path in paths])
        for path in paths:
            with self.subTest(path.name):
                printed = cases.parse(path).printed
                self.assertTrue(printed, "the example does not say what it prints")
                self.assertEqual(self.plnc(path, "-o", path.name).stderr, "")
                self.assert_prints([path.name], "".join(line + "\n" for line in printed))
