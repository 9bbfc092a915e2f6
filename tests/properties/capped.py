"""Runs plnc within 2 GB of address space."""

import resource

import harness

MILLION = 1_000_000
ADDRESS_SPACE = 2 << 30


def cap_address_space():
    # The sanitizers reserve terabytes for themselves.
    if not harness.SANITIZED:
        resource.setrlimit(resource.RLIMIT_AS, (ADDRESS_SPACE, ADDRESS_SPACE))


class LimitTest(harness.FolderTest):
    def attempt(self, source, *flags, status):
        self.write("in.pl", source)
        return self.plnc(*flags, "in.pl", "-o", "out.pl", status=status, preexec_fn=cap_address_space, timeout=300)

    def compiled(self, source, *flags):
        self.attempt(source, *flags, status=0)
        return self.read("out.pl")

    def assert_refused(self, source, words, status=1):
        said = self.attempt(source, status=status).stderr
        self.assertLess(len(said), 3000, said[:3000])
        self.assertIn(words, said)
        self.assertFalse((self.folder / "out.pl").exists())
