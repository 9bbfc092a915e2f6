"""The guarantees about what plnc writes."""

import itertools
import os
import resource
import stat

import harness

SOURCE = "double(X) = X * 2.\n"


class Output(harness.FolderTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("a.pl", SOURCE)
        self.compiled = self.plnc("a.pl").stdout
        self.old = self.write("out.pl", "old.\n")

    def assert_untouched(self) -> None:
        self.assertEqual(self.read("out.pl"), "old.\n")
        self.assertEqual(sorted(os.listdir(self.folder)), ["a.pl", "out.pl"])

    def test_the_old_file_is_never_written_to(self) -> None:
        with self.old.open() as reader:
            self.plnc("a.pl", "-o", "out.pl")
            self.assertEqual(reader.read(), "old.\n")
        self.assertEqual(self.read("out.pl"), self.compiled)
        self.assertEqual(sorted(os.listdir(self.folder)), ["a.pl", "out.pl"])

    def test_an_error_leaves_everything_as_it_was(self) -> None:
        self.write("a.pl", SOURCE + "broken(.\n")
        self.plnc("a.pl", "-o", "out.pl", "--depfile", "out.d", status=1)
        self.assert_untouched()
        self.assertEqual(self.plnc("a.pl", status=1).stdout, "")

    def test_so_does_a_write_that_fails_half_way(self) -> None:
        done = self.plnc("a.pl", "-o", "out.pl", status=2,
                         preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (10, 10)))
        self.assertIn("cannot write out.pl: File too large", done.stderr)
        self.assert_untouched()

    def test_so_does_a_depfile_that_cannot_be_written(self) -> None:
        self.plnc("a.pl", "-o", "out.pl", "--depfile", "none/out.d", status=2)
        self.assert_untouched()

    def test_places_that_cannot_be_written(self) -> None:
        (self.folder / "loop").symlink_to("loop")
        for name, reason in (("none/b.pl", "No such file"), (".", "Is a directory"), ("loop", "Too many levels"),
                             ("/dev/full", "No space left")):
            self.assertIn(f"cannot write {name}: {reason}", self.plnc("a.pl", "-o", name, status=2).stderr)
        self.assertIn("cannot create out.pl", self.plnc("a.pl", "--out-dir", "out.pl", status=2).stderr)

    def test_a_failed_write_to_standard_output(self) -> None:
        reader, closed = os.pipe()
        os.close(reader)
        for descriptor in (closed, os.open("/dev/full", os.O_WRONLY)):
            self.addCleanup(os.close, descriptor)
            for argument in ("a.pl", "--version"):
                self.assertIn("cannot write standard output", self.plnc(argument, stdout=descriptor, status=2).stderr)

    def test_the_mode_is_kept_or_follows_the_umask(self) -> None:
        self.old.chmod(0o775)
        for name, mode in (("out.pl", 0o775), ("new.pl", 0o640)):
            self.plnc("a.pl", "-o", name, umask=0o027)
            self.assertEqual(stat.S_IMODE((self.folder / name).stat().st_mode), mode)

    def test_symbolic_links_are_written_through(self) -> None:
        (self.folder / "links").mkdir()
        for link, target in (("links/one", "../out.pl"), ("two", "links/one"), ("dangling", "links/new.pl")):
            (self.folder / link).symlink_to(target)
        for link, target in (("two", "out.pl"), ("dangling", "links/new.pl")):
            self.plnc("a.pl", "-o", link)
            self.assertTrue((self.folder / link).is_symlink())
            self.assertEqual(self.read(target), self.compiled)

    def test_a_named_pipe_is_written_through(self) -> None:
        os.mkfifo(self.folder / "pipe")
        reader = os.open(self.folder / "pipe", os.O_RDONLY | os.O_NONBLOCK)
        self.addCleanup(os.close, reader)
        self.plnc("a.pl", "-o", "pipe")
        self.assertEqual(os.read(reader, 4096).decode(), self.compiled)
        self.assertTrue((self.folder / "pipe").is_fifo())

    def test_dev_stdout_is_the_stream_and_not_the_file_behind_it(self) -> None:
        with self.old.open("a") as log:
            self.plnc("a.pl", "-o", "/dev/stdout", stdout=log)
        self.assertEqual(self.read("out.pl"), "old.\n" + self.compiled)

    def test_no_file_that_was_read_is_overwritten(self) -> None:
        sources = {"b.pl": ":- include('lib/a').\n:- ensure_loaded(loaded).\n", "lib/a.pl": SOURCE, "loaded.pl": "l.\n"}
        for name, text in sources.items():
            self.write(name, text)
        (self.folder / "soft.pl").symlink_to("a.pl")
        os.link(self.folder / "a.pl", self.folder / "hard.pl")
        for arguments in ("a.pl -o a.pl", "a.pl -o lib/../a.pl", "a.pl -o soft.pl", "a.pl -o hard.pl",
                          "a.pl --out-dir .", "a.pl -o out.pl --depfile a.pl", "b.pl -o lib/a.pl",
                          "b.pl -o loaded.pl", "a.pl b.pl --out-dir lib"):
            with self.subTest(arguments):
                self.assertIn("refusing to overwrite", self.plnc(*arguments.split(), status=2).stderr)
        for redirected in ('"$0" - -o a.pl < a.pl', '"$0" a.pl >> a.pl'):
            done = harness.run(["sh", "-c", redirected, harness.PLNC], cwd=self.folder, status=2)
            self.assertIn("refusing to overwrite", done.stderr)
        for name, text in {**sources, "a.pl": SOURCE, "out.pl": "old.\n"}.items():
            self.assertEqual(self.read(name), text)

    def test_the_bytes_do_not_depend_on_the_folder_or_the_locale(self) -> None:
        self.write("src/part.pl", "adder(N) = fun(X, X + N).\n")
        main = self.write("src/main.pl", ":- lazy([_|on]).\n:- include(part).\nfrom(N) = [N|from(N + 1)].\n")
        outputs = {self.plnc("src/main.pl").stdout, self.plnc("main.pl", cwd=main.parent, env={"LC_ALL": "C"}).stdout,
                   self.plnc(main, cwd="/", env={"LC_ALL": "C.UTF-8", "TZ": "Asia/Tokyo"}).stdout}
        self.assertEqual(len(outputs), 1)
        self.assertNotIn(self.folder.name, outputs.pop())

    def test_an_edit_changes_only_its_own_predicate(self) -> None:
        rest = "\n% kept\nscale(N) = fun(X, X * N).\n"
        before = harness.compile_text("first(N) = N.\n" + rest)
        after = harness.compile_text("first(N) = [fun(X, X + N), fun(Y, Y - N)].\n" + rest)
        self.assertEqual(after[after.index("% kept"):], before[before.index("% kept"):])

    def test_what_plnc_adds_goes_between_clauses_however_they_are_indented(self) -> None:
        self.write("plain.pl", "  plain.\n")
        sources = ("~:- ?assertz(seen(f(inc))).", "~:- if(true).\n~:- ?assertz(seen(f(inc))).\n~:- endif.",
                   "~:- include(plain).\n~:- ?assertz(seen(f(inc))).", "first.~:- ?assertz(seen(f(inc))).",
                   "~constructor(box, N) :- ?N = 0 + 1.\n:- ?assertz(seen(f(inc))).",
                   "structure s = struct\n  p.\n  ~:- ?'assertz'('seen'('f'('inc'))).\nend.")
        for source, blanks, flags in itertools.product(sources, (" ", "\t", " " * 12), ([], ["--keep-lines"])):
            with self.subTest(source=source, blanks=blanks, flags=flags):
                self.write("a.pl", f":- dynamic(seen/1).\ninc(X) = X + 1.\nf(F) = F @ 1.\n{source}\n".replace("~", blanks))
                self.plnc("a.pl", "-o", "out.pl", *flags)
                self.assertEqual(harness.run_prolog("swipl", ["out.pl"], "seen(X), write(X)", cwd=self.folder), "2")

    def test_comments_stay_with_their_clause(self) -> None:
        output = harness.compile_text("% above\nf(X) = % first\n  [f(X), /* second */ X]. % after\nplain. % own\n")
        self.assertRegex(output, r"(?s)^% above\n% first\n/\* second \*/\nf\(X, .*\. % after\n+plain\. % own\n$")
