"""The sources that the benchmark compiles. Each is a function from a size to text, the same on every run."""

import functools
import itertools
import random
import re
import subprocess
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from string import Template

HERE = Path(__file__).resolve().parent

NOUNS = "order price route token graph queue label score batch range field frame index match plan shape".split()

FUNCTIONS = Template("""\
% The weight of a $noun list, and a search tree over its keys.
${name}_total([]) = 0.
${name}_total([Item|Items]) = ${name}_weight(Item) + ${name}_total(Items).

${name}_weight(item(Count, Unit)) = Count * Unit + $small :- Count > 0, !.
${name}_weight(_) = $large.

${name}_insert(Key, leaf) = node(leaf, Key, leaf).
${name}_insert(Key, node(Left, Here, Right)) =
    { Key < Here -> node(${name}_insert(Key, Left), Here, Right)
    ; Key > Here -> node(Left, Here, ${name}_insert(Key, Right))
    ; node(Left, Here, Right)
    }.

${name}_steps(0) = 1 :- !.
${name}_steps(N) = ${name}_steps(N - 1) * $small + ${earlier}_total([item(N, $large)]) mod 7.

${name}_scaled([], _) = [].
${name}_scaled([X|Xs], Factor) = [X * Factor|${name}_scaled(Xs, Factor)].

${name}_kind($noun, 'A $noun of size $large').

${name}_report(Items) :-
    ?Total = ${name}_total(Items),
    ?write(${name}_insert(Total, leaf)), nl.

""")

LAZY = Template("""\
% Streams of ${noun}s.
${name}_from(N) = [N|${name}_from(N + $small)].

${name}_merge([X|Xs], [Y|Ys]) =
    { X < Y -> [X|${name}_merge(Xs, [Y|Ys])] ; [Y|${name}_merge([X|Xs], Ys)] }.

${name}_pairs([A, B|Rest]) = [(A, B)|${name}_pairs(Rest)].

${name}_tree(N) = node(${name}_tree(2 * N), N, ${name}_tree(2 * N + 1)).

${name}_spine(node(Left, Key, _)) = [Key|${name}_spine(Left)].

${name}_scaled(Factor) = map(fun(X, X * Factor + $large), ${earlier}_from(1)).

${name}_twice(F, X) = F @ (F @ X).

${name}_sum(Limit) =
    foldl(+, 0, takeWhile(fun(X, X < Limit), filter(fun(X, X mod $small =:= 0), ${name}_scaled(3)))).

${name}_report(Count) :-
    ?write(take(Count, ${name}_merge(${name}_from(0), ${name}_spine(${name}_tree(1))))), nl.

""")

MODULES = Template("""\
% Sets of ${noun}s.
structure ${Name}Order = struct
    before(X, Y) :- X mod $large < Y mod $large.
end.

functor ${Name}Sets(O : ORDER) : SET = struct
    fun leaf:0, node:3.
    empty(leaf).
    insert(Key, leaf) = node(leaf, Key, leaf).
    insert(Key, node(Left, Here, Right)) =
        { O/before(Key, Here) -> node(insert(Key, Left), Here, Right) ; node(Left, Here, insert(Key, Right)) }.
    size(leaf) = 0.
    size(node(Left, _, Right)) = size(Left) + 1 + size(Right).
end.

structure ${Name}Set = ${Name}Sets(${Name}Order).

structure ${Name}Report = struct
    filled([], Set) :- ${Name}Set/empty(Set).
    filled([Key|Keys], Set) :- filled(Keys, Smaller), ${Name}Set/insert(Key, Smaller, Set).
    count(Keys) = ${Name}Set/size(filled(Keys)) + $small :- ${Earlier}Order/before(1, 2).
end.

""")

SIGNATURES = """\
signature ORDER = sig pred before:2. end.
signature SET = sig pred empty:1, insert:3, size:2. end.

"""

MISSPELT = Template("""\
${name}_double(X) = X * 2.
${name}_quadruple(X) = ${name}_double(${name}_duoble(X)).
""")


def sections(template: Template) -> Iterator[str]:
    """The template over and over, each time with names of its own and a reference to an earlier section."""
    chance = random.Random(1)
    names: list[str] = []
    for number in itertools.count():
        noun = chance.choice(NOUNS)
        names.append(f"{noun}{number}")
        earlier = chance.choice(names)
        yield template.substitute(noun=noun, name=names[-1], Name=names[-1].title(), earlier=earlier,
                                  Earlier=earlier.title(), small=chance.randint(2, 9), large=chance.randint(10, 999))


def up_to(size: int, pieces: Iterable[str]) -> str:
    """The first pieces that together reach `size` characters."""
    taken = []
    for piece in pieces:
        if size <= 0:
            break
        taken.append(piece)
        size -= len(piece)
    return "".join(taken)


def functions(size: int) -> str:
    return "constructor(node, 3).\nconstructor(item, 2).\n\n" + up_to(size, sections(FUNCTIONS))


def lazy(size: int) -> str:
    heading = ":- use_module(library(prelude)).\n:- lazy([_|on]).\n:- lazy(node(on, _, on)).\n\n"
    return heading + up_to(size, sections(LAZY))


def modules(size: int) -> str:
    return SIGNATURES + up_to(size, sections(MODULES))


@functools.cache
def library_paragraphs() -> list[str]:
    done = subprocess.run(["swipl", "-q", "-f", "none", "-g", "main", "-t", "halt", HERE / "library_text.pl"],
                          check=True, stdout=subprocess.PIPE, encoding="utf-8")
    return re.findall(r"([^\0]*)\0", done.stdout)


def plain(size: int) -> str:
    """Clauses of the installed SWI-Prolog library with their comments; all of them if `size` allows."""
    return up_to(size, library_paragraphs())


def misspelt(count: int) -> str:
    """Draws `count` warnings, each with a suggestion."""
    return "".join(itertools.islice(sections(MISSPELT), count))


def structures(count: int) -> str:
    """`count` structures, a third of them made by functor applications."""
    return SIGNATURES + "".join(itertools.islice(sections(MODULES), -(-count // 3)))


def small() -> str:
    """30 lines."""
    return "% A small program.\n" + functions(1)


def row(item: str, separator: str = ", ") -> str:
    return separator.join([item] * 1_000_000)


def tower(floors: int) -> str:
    """Each functor applies the one below it twice."""
    upper = (f"functor F{n + 1}() = struct structure A = F{n}() and B = F{n}(). end.\n" for n in range(floors))
    return f"functor F0() = struct p. end.\n{''.join(upper)}structure Top = F{floors}().\n"


# Each with plnc's exit status. The source is saved as extreme.pl.
EXTREMES: dict[str, tuple[Callable[[], str], int]] = {
    "a list of a million calls": (lambda: f"g(X) = X.\nf(X) = [{row('g(X)')}].\n", 0),
    "a body of a million goals, each with a call": (lambda: f"g(X) = X.\nf(X) :- {row('?p(g(X))')}.\np(_).\n", 0),
    "a sum of a million calls": (lambda: f"g(X) = X.\nf(X) = {row('g(X)', '+')}.\n", 0),
    "9,000 nested calls": (lambda: f"g(X) = X.\nf(X) = {'g(' * 9000}X{')' * 9000}.\n", 0),
    "a million brackets, refused": (lambda: f"f(X) = {row('(', '')}X{row(')', '')}.\n", 1),
    "an include cycle, refused": (lambda: ":- include(extreme).\n", 1),
    "a tower of 60 functors, refused": (lambda: tower(60), 1),
    "a tower of 18 functors": (lambda: tower(18), 0),
}
