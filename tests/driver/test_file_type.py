"""Sources that end in .pln."""

import harness


class FileType(harness.FolderTest):
    def setUp(self):
        super().setUp()
        self.write("money.pln", ":- module(money, [taxed//1]).\ntaxed(X) = X + 1.\n")
        self.write("money.pl", ":- module(money, [stale/0]).\nstale.\n")
        self.write("facts.pln", "price(3).\n")
        self.write("shop.pln", ":- use_module(money).\n:- include(facts).\nmain :- price(P), ?write(taxed(P)), nl.\n")

    def test_a_source_is_preferred_to_an_output(self):
        for engine in harness.ENGINES:
            self.assertEqual(self.plnc("shop.pln", "--engine", engine, "--run", "main").stdout, "4\ntrue\n")

    def test_outputs_keep_their_names_unless_told(self):
        self.plnc("shop.pln", "--out-dir", "same")
        self.plnc("shop.pln", "money.pln", "--out-dir", "out", "--out-ext", ".pl")
        self.assertEqual(self.read("same/shop.pln"), self.read("out/shop.pl"))
        self.assertEqual(harness.run_prolog("swipl", ["out/shop.pl"], cwd=self.folder), "4\n")

    def test_an_extension_needs_a_folder(self):
        self.assertIn("--out-ext needs --out-dir", self.plnc("shop.pln", "--out-ext", "pl", status=2).stderr)
