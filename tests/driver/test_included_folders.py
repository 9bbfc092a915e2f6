"""The directives of an inlined file still name the files beside it."""

import harness

MAIN = ":- multifile(place/1).\n:- include(sub/a).\nmain :- forall(place(P), (write(P), nl)).\n"
LOADS = ":- include(b).\n:- ensure_loaded(c), [d].\n:- notation(prolog).\n:- consult([e]), true.\n"


class IncludedFolders(harness.FolderTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("main.pl", MAIN)
        for name in "bcde":
            self.write(f"sub/{name}.pl", f":- multifile(place/1).\nplace({name}).\n")
            self.write(f"{name}.pl", ":- multifile(place/1).\nplace(wrong).\n")

    def test_an_inlined_file_names_the_files_in_its_folder(self) -> None:
        self.write("sub/a.pl", "twice(X) = X * 2.\n" + LOADS)
        self.plnc("main.pl", "-o", "out.pl")
        self.assertEqual(harness.run_prolog("swipl", ["out.pl"], cwd=self.folder).split(), list("bcde"))
        self.assertEqual(self.plnc("main.pl", "--engine", "swipl", "--run", "main").stdout.split(), [*"bcde", "true"])

    def test_a_plain_file_is_still_not_inlined(self) -> None:
        self.write("sub/a.pl", LOADS.replace(":- notation(prolog).\n", ""))
        self.assertEqual(self.plnc("main.pl").stdout, MAIN)
