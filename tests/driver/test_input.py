"""Files as people save them."""

import codecs
import resource
import unittest

import harness

CLEAN = """\
% Größe: 5 €
greeting(Name) = ['héllo', Name].

twice(X) =
    /* two
       lines */
    X * 2.
plain("a\\
b").
main :- ?write(twice(4)), nl.
"""

UTF8 = b"/* Only SWI-Prolog nests comments, and so reads on: /* */ % */ :- encoding(utf8).\n"


class SavedForms(harness.FolderTest):
    def compiled(self, source: bytes, *, warning: str = "") -> bytes:
        self.write("a.pl", source)
        said = self.plnc("a.pl", "-o", "b.pl").stderr
        self.assertRegex(said, warning or "^$")
        return (self.folder / "b.pl").read_bytes()

    def test_encodings_and_line_ends_give_the_same_output(self) -> None:
        clean = self.compiled(CLEAN.encode())
        self.assertIn("Größe: 5 €".encode(), clean)
        self.assert_prints(["b.pl"], "8\n")
        forms = (("utf-8", b""), ("utf-8", codecs.BOM_UTF8), ("utf-16-le", codecs.BOM_UTF16_LE),
                 ("utf-16-be", codecs.BOM_UTF16_BE))
        for line_end in ("\n", "\r\n", "\r"):
            text = CLEAN.replace("\n", line_end)
            for encoding, mark in forms:
                with self.subTest(encoding=encoding, mark=mark, line_end=line_end):
                    self.assertEqual(self.compiled(mark + text.encode(encoding)), (UTF8 if mark else b"") + clean)
            self.assertEqual(self.compiled(text.encode("cp1252"), warning=r"a\.pl:1:5: warning: .*Windows-1252"), clean)

    def test_an_included_file_has_its_own_form(self) -> None:
        self.write("part.pl", CLEAN)
        clean = self.compiled(b":- include(part).\n")
        self.write("part.pl", CLEAN.replace("\n", "\r\n").encode("utf-16"))
        self.assertEqual(self.compiled(b":- include(part).\n"), UTF8 + clean)

    def test_a_mark_still_counts_in_the_c_locale(self) -> None:
        text = "% ©\n:- module(a, [main/0]).\nword(_) = 'é€'.\nmain :- ?atom_length(word(0), N), write(N).\n"
        for start in ("", "#!/usr/bin/env swipl\n"):
            self.write("a.pl", codecs.BOM_UTF8 + (start + text).encode())
            for layout in ([], ["--keep-lines"], ["--canonical"]):
                for target in ("portable", "swi"):
                    with self.subTest(start=start, layout=layout, target=target):
                        self.plnc("a.pl", "-o", "b.pl", "--target", target, *layout)
                        done = harness.run(["swipl", "-q", "-f", "none", "-g", "main", "-t", "halt", "b.pl"],
                                           cwd=self.folder, env={"LC_ALL": "C"})
                        self.assertEqual((done.stdout, done.stderr), ("2", ""))
        self.compiled(codecs.BOM_UTF8 + CLEAN.encode())
        self.assert_prints(["b.pl"], "8\n")

    def test_a_declared_encoding_is_kept(self) -> None:
        source = ":- encoding(iso_latin_1).\nword(_) = 'é'.\nmain :- ?atom_codes(word(0), Codes), write(Codes).\n"
        self.assertIn(b"\xe9", self.compiled(source.encode("latin-1")))
        self.assertEqual(harness.run_prolog("swipl", ["b.pl"], cwd=self.folder), "[233]")

    def test_an_included_file_does_not_bring_its_encoding_along(self) -> None:
        self.write("part.pl", ":- encoding(iso_latin_1).\nword(_) = 'é'.\n".encode("latin-1"))
        self.compiled(b":- include(part).\nmain :- ?atom_codes(word(0), Codes), write(Codes).\n")
        self.assertEqual(harness.run_prolog("swipl", ["b.pl"], cwd=self.folder), "[233]")

    def test_odd_layout_is_fine(self) -> None:
        self.compiled("twice(X)\u00a0=\u00a0X * 2.\n\f\nmain :- ?write(twice(4)), nl.".encode())
        self.assert_prints(["b.pl"], "8\n")

    def test_wide_spaces_between_tokens_are_written_as_spaces(self) -> None:
        source = "#!/usr/bin/env swipl\n~\nplain(a,~b).~% a comment\nmain :-\n~~plain(X,/**/~Y), write(X~-~Y), nl.~"
        for space in "\u00a0\u2003\u202f\u3000":
            self.assertEqual(self.compiled(source.replace("~", space).encode()), source.replace("~", " ").encode())
        self.assert_prints(["b.pl"], "a-b\n")

    def test_wide_spaces_in_text_and_comments_are_kept(self) -> None:
        source = "a('~', \"~\", 0'~, /*~*/ {|q||~|}).^%~\n".replace("~", "\u00a0")
        self.assertEqual(self.compiled(source.replace("^", "\u00a0").encode()), source.replace("^", " ").encode())

    def test_files_that_were_joined_with_their_marks(self) -> None:
        self.write("a.pl", codecs.BOM_UTF8 + b"a.\n" + codecs.BOM_UTF8 + b"b.\n")
        self.assertRegex(self.plnc("a.pl", status=1).stderr, r"^a\.pl:2:1: error: .*byte-order mark")

    def test_a_stray_byte_leaves_the_rest_as_utf8(self) -> None:
        self.assertEqual(self.compiled("a('é', '".encode() + b"\xe8').\n", warning="1:9: warning: byte 0xE8"),
                         "a('é', 'è').\n".encode())

    def test_names_in_any_script(self) -> None:
        self.compiled("größe(Länge) = Länge * 2.\n面积(Ω) = größe(Ω).\nmain :- ?write(面积(4)), nl.\n".encode())
        self.assert_prints(["b.pl"], "8\n")

    def test_what_cannot_be_read_names_its_cause(self) -> None:
        for source, cause in ((CLEAN.encode("utf-16-le"), "UTF-16 without a byte-order mark"),
                              (CLEAN.encode("utf-16")[:-1], "cut short"), (CLEAN.encode("utf-32"), "UTF-32"),
                              ("f(X) = X \u2212 1.\n".encode(), "U+2212"),
                              ("f(_) = \u2018a\u2019.\n".encode(), "U+2018")):
            with self.subTest(cause):
                self.write("a.pl", source)
                self.assertIn(cause, self.plnc("a.pl", status=1).stderr)

    def test_paths_with_blanks_quotes_and_accents(self) -> None:
        folder = "l'été \"$HOME\" `x`"
        self.write(f"{folder}/a b.pl", ":- include('ç d').\n")
        self.write(f"{folder}/ç d.pl", CLEAN)
        self.plnc(f"{folder}/a b.pl", "--out-dir", f"{folder}/out put")
        self.assertIn("twice(X, ", self.read(f"{folder}/out put/a b.pl"))


class Size(harness.FolderTest):
    def test_a_long_pipe_is_read_whole(self) -> None:
        source = "".join(f"fact({number}).\n" for number in range(100_000))
        self.assertTrue(harness.compile_text(source) == source)

    @unittest.skipIf(harness.SANITIZED, "AddressSanitizer cannot start under a limit on address space")
    def test_a_lack_of_memory_is_said_plainly(self) -> None:
        with self.write("big.pl", "a.\n% ").open("r+b") as sparse:
            sparse.truncate(2**29)
        done = self.plnc("big.pl", status=2, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (2**28, 2**28)))
        self.assertEqual(done.stderr, "plnc: error: out of memory\n")
