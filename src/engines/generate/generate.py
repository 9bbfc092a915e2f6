#!/usr/bin/env python3
"""Rewrites the tables of src/engines from what the engines say, and from notes.ini for what they cannot say.

It needs swipl 9.0, gprolog, node and npm, and installs the current SWI-Prolog into FOLDER.
"""

import argparse
import configparser
import json
import re
import shutil
import subprocess
import sys
import textwrap
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

HERE = Path(__file__).resolve().parent
ENGINES = ("Swi", "Gnu", "Scryer", "Trealla", "Tau")
NOTICE = "// Written by generate/generate.py; do not edit.\n"

Indicator = tuple[str, int]
Operator = tuple[int, str, str]


@dataclass
class Library:
    exports: dict[Indicator, str] = field(default_factory=dict)
    """The marks of each one's arguments."""
    operators: set[Operator] = field(default_factory=set)


class Facts:
    """What one engine printed. Its built-in predicates and operators are the library with the empty name."""

    def __init__(self, printed: str) -> None:
        self.version = 0
        self.libraries: dict[str, Library] = defaultdict(Library)
        self.autoloaded: dict[Indicator, str] = {}
        self.listed: dict[str, set[Indicator]] = {"reserved": set(), "evaluable": set()}
        for fields in (line.split("\t") for line in printed.splitlines()):
            if len(fields) == 5:
                self.add(fields[0], fields[1], fields[2], int(fields[3]), fields[4])
        self.system = self.libraries.pop("")

    def add(self, kind: str, owner: str, name: str, number: int, detail: str) -> None:
        library = self.libraries[owner]
        if kind == "version":
            self.version = number
        elif kind == "operator":
            library.operators.add((number, detail, name))
        elif kind in ("built_in", "export"):
            library.exports[name, number] = detail
        elif kind == "autoloaded":
            self.autoloaded.setdefault((name, number), owner)
        elif kind != "library":
            self.listed[kind].add((name, number))

    def release(self) -> str:
        return f"{self.version // 10000}.{self.version // 100 % 100}.{self.version % 100}"


def indicator(word: str) -> Indicator:
    name, _, arity = word.rpartition("/")
    return name, int(arity)


class Notes:
    """The contents of notes.ini."""

    def __init__(self) -> None:
        self.sections = configparser.RawConfigParser(delimiters=(" = ",), comment_prefixes=("%",))
        self.sections.read_string((HERE / "notes.ini").read_text())
        self.arguments = self.by_indicator("arguments")
        self.walked = self.by_indicator("walked")

    def words(self, section: str, key: str) -> list[str]:
        return self.sections[section][key].split()

    def indicators(self, section: str, key: str) -> set[Indicator]:
        return set(map(indicator, self.words(section, key)))

    def by_indicator(self, section: str) -> dict[Indicator, str]:
        """Each name of a line, with as many arguments as the line's key has marks."""
        return {(name, len(marks)): marks for marks in self.sections[section] for name in self.words(section, marks)}

    def libraries(self) -> dict[str, Library]:
        found: dict[str, Library] = defaultdict(Library)
        for name in self.sections["other exports"]:
            found[name].exports = dict.fromkeys(self.indicators("other exports", name), "")
        for key in self.sections["other operators"]:
            name, priority, kind = key.split()
            found[name].operators |= {(int(priority), kind, each) for each in self.words("other operators", key)}
        return found


def merged(versions: Iterable[Library]) -> Library:
    """All that any of them has. Where they differ, the first to say something wins."""
    result = Library()
    for library in versions:
        for key, marks in library.exports.items():
            result.exports[key] = result.exports.get(key) or marks
        taken = {(len(kind), name) for _, kind, name in result.operators}
        result.operators |= {each for each in library.operators if (len(each[1]), each[2]) not in taken}
    return result


def quoted(text: str) -> str:
    """As a C++ string, without trigraphs."""
    return re.sub(r"(?<=\?)\?(?=[=/'()!<>-])", r"\\?", json.dumps(text, ensure_ascii=False))


def wrapped(words: Iterable[str]) -> str:
    """One string literal on several lines, with a space after each word."""
    lines = textwrap.wrap(" ".join(words), 100, break_long_words=False, break_on_hyphens=False)
    return "".join(f"\n  {quoted(line + ' ')}" for line in lines) or ' ""'


def operator_groups(operators: set[Operator]) -> str:
    names = defaultdict(list)
    for priority, kind, name in sorted(operators, key=lambda each: (-each[0], each[1:])):
        names[priority, kind].append(name)
    return "".join(f"\n  {{{priority}, {kind.capitalize()}, {quoted(' '.join(each))}}},"
                   for (priority, kind), each in names.items())


class Tables:
    """The text of each table."""

    def __init__(self, oldest: Facts, newest: Facts, gnu: Facts) -> None:
        self.oldest, self.newest, self.gnu = oldest, newest, gnu
        self.notes = Notes()
        self.system = merged([oldest.system, newest.system])
        sources = [oldest.libraries, newest.libraries, self.notes.libraries()]
        self.libraries = {name: merged(each[name] for each in sources if name in each)
                          for name in sorted(set().union(*sources))}
        self.walkers = {key for name in self.notes.words("libraries", "walking")
                        for key in self.libraries[name].exports}
        self.reserved = {"Swi": oldest.listed["reserved"], "Gnu": gnu.listed["reserved"],
                         "Scryer": self.notes.indicators("reserved", "scryer"),
                         "Trealla": self.notes.indicators("reserved", "trealla")}
        # A name that joins these can change what a program means, so later releases add none.
        familiar = [oldest.system, *(oldest.libraries[name] for name in self.notes.words("libraries", "familiar"))]
        self.known = merged(familiar).exports
        supplied = self.supplied()
        for key in set().union(*self.reserved.values()):
            self.known.setdefault(key, supplied.get(key, ""))

    def supplied(self) -> dict[Indicator, str]:
        """What some SWI-Prolog has without an import."""
        homes = self.newest.autoloaded | self.oldest.autoloaded
        return {key: self.libraries[home].exports.get(key, "") for key, home in homes.items()
                if home in self.libraries} | self.system.exports

    def described(self, key: Indicator, declared: str) -> tuple[str, str]:
        """The marks of its arguments and of those that it walks; each is empty if it would say nothing."""
        marks = self.notes.arguments.get(key, declared)
        by_library = "".join("w" if mark == "?" else "-" for mark in marks or "?" * key[1])
        walked = self.notes.walked.get(key, by_library if key in self.walkers else "")
        return marks if marks.strip("?") else "", walked if "w" in walked else ""

    def packed(self, predicates: dict[Indicator, str]) -> str:
        def word(key: Indicator) -> str:
            return ",".join([f"{key[0]}/{key[1]}", *self.described(key, predicates[key])]).rstrip(",")
        return wrapped(word(key) for key in sorted(predicates) if not {" ", ","} & set(key[0]))

    def predicates(self) -> str:
        iso = self.notes.indicators("predicates", "iso")
        text = "// PLNC_PREDICATE(name, arity, arguments, walked, built into), sorted by name and then arity.\n"
        for key in sorted(self.known):
            engines = " | ".join("k" + name for name, keys in self.reserved.items() if key in keys)
            marks, walked = self.described(key, self.known[key])
            text += (f"PLNC_PREDICATE({quoted(key[0])}, {key[1]}, {quoted(marks)}, {quoted(walked)}, "
                     f"{'kIso' if key in iso else engines or 0})\n")
        return text

    def evaluables(self) -> str:
        iso = self.notes.indicators("evaluables", "iso")
        having = {"Swi": self.oldest.listed["evaluable"] | self.newest.listed["evaluable"],
                  "Gnu": self.gnu.listed["evaluable"],
                  **{name: iso | self.notes.indicators("evaluables", name.lower()) for name in ENGINES[2:]}}
        text = "// PLNC_EVALUABLE(name, arity, iso, engines), sorted by name and then arity.\n"
        for key in sorted(having["Swi"] | having["Gnu"]):
            engines = ["k" + name for name in ENGINES if key in having[name]]
            text += (f"PLNC_EVALUABLE({quoted(key[0])}, {key[1]}, {str(key in iso).lower()}, "
                     f"{'kEveryEngine' if len(engines) == len(ENGINES) else ' | '.join(engines)})\n")
        return text

    def autoloaded(self) -> str:
        rest = {key: marks for key, marks in self.supplied().items() if key not in self.known}
        return ("// What else SWI-Prolog has without an import, as in libraries.def.\n"
                f"PLNC_AUTOLOADED({self.packed(rest)})\n")

    def library_table(self) -> str:
        text = ("// PLNC_LIBRARY(name, exports, operators), sorted by name. An export is name/arity, with the marks\n"
                "// of its arguments and of those that it walks after commas. An operator is priority,type,name.\n")
        for name, library in self.libraries.items():
            operators = wrapped(",".join(map(str, each)) for each in sorted(library.operators))
            text += f"PLNC_LIBRARY({quoted(name)},{self.packed(library.exports)},{operators})\n"
        return text

    def operators(self) -> str:
        standard = {(int(key.split()[0]), key.split()[1], name) for key in self.notes.sections["standard operators"]
                    for name in self.notes.words("standard operators", key)}
        tables = {"kSwiOperators": self.system.operators - standard,
                  "kGnuOperators": self.gnu.system.operators - standard, "kStandardOperators": standard}
        popular = {name: "kOperatorsOf" + "".join(filter(str.isalnum, name.title()))
                   for name in self.notes.words("libraries", "popular operators")}
        for name, constant in popular.items():
            tables[constant] = self.oldest.libraries[name].operators or self.libraries[name].operators
        text = "".join(f"constexpr auto {constant} = groups({{{operator_groups(operators)}\n}});\n"
                       for constant, operators in tables.items())
        rows = "".join(f"\n  {{{quoted(name)}, {constant}}}," for name, constant in popular.items())
        return f"{text}constexpr auto kPopularLibraries = std::to_array<LibraryOperators>({{{rows}\n}});\n"

    def write(self) -> None:
        origin = (f"// From SWI-Prolog {self.oldest.release()} and {self.newest.release()}, "
                  f"and GNU Prolog {self.gnu.release()}.\n")
        for name, text in {"builtins_predicates": self.predicates(), "builtins_evaluables": self.evaluables(),
                           "builtins_autoloaded": self.autoloaded(), "libraries": self.library_table(),
                           "operators": self.operators()}.items():
            (HERE.parent / f"{name}.def").write_text(NOTICE + origin + text, encoding="utf-8")


def output_of(*command: str | Path, folder: Path = HERE) -> str:
    return subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, check=True,
                          encoding="utf-8").stdout


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", metavar="FOLDER", type=Path)
    folder = parser.parse_args().folder.resolve()
    # Each goal gets a fresh engine, as each leaves it changed.
    goals = ("print_system", "print_libraries")
    oldest = Facts("".join(output_of("swipl", "-q", "-f", "none", "--no-packs", "-g", goal, "-t", "halt",
                                     "swi_facts.pl") for goal in goals))
    if not oldest.release().startswith("9.0."):
        sys.exit(f"swipl is {oldest.release()}, but must be 9.0, whose names are the ones that every program knows")
    folder.mkdir(parents=True, exist_ok=True)
    shutil.copy(HERE / "package.json", folder)
    output_of("npm", "install", "--ignore-scripts", "--no-audit", "--no-fund", folder=folder)
    newest = Facts("".join(output_of("node", "swi_wasm.mjs", folder, "swi_facts.pl", goal) for goal in goals))
    gnu = Facts(output_of("gprolog", "--init-goal", "consult('gnu_facts.pl'), print_system, halt"))
    Tables(oldest, newest, gnu).write()


if __name__ == "__main__":
    main()
