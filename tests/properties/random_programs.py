"""Seeded random programs in any notation. They are well typed and their data is ground, so they raise no errors."""

import itertools
import random
import re
from collections import Counter
from dataclasses import dataclass, field
from enum import Enum, auto

NOTATIONS = ("pln", "fnprolog", "functional")
CONSTRUCTORS = "constructor(pair, 2).\nconstructor(box, 1).\n"


class Type(Enum):
    INT = auto()
    LIST = auto()  # of integers
    TERM = auto()
    BOOL = auto()
    FUN = auto()  # from an integer to an integer


# The prelude's functions that never fail, by the type of their result.
PRELUDE = {
    Type.INT: ["length list", "sum list", "foldl binary int list", "foldr binary int list", "compose unary unary int"],
    Type.LIST: ["map unary list", "filter test list", "takeWhile test list", "dropWhile test list", "take int list",
                "drop int list", "app list list", "reverse list", "zipWith binary list list"],
}


@dataclass(frozen=True)
class Style:
    """What a program may do."""

    effects: bool = False  # write and throw, which show the order of evaluation
    failure: bool = True  # functions that have no value
    choice: bool = True  # functions that have several
    commitment: bool = True  # cuts, negation, findall and conditions on computed values
    predicates: bool = True
    prelude: bool = False
    forms: bool = False  # call marks, comprehensions and ordered equations


@dataclass(frozen=True)
class Code:
    """One expression in two spellings. They differ only in fnprolog, which has places for data."""

    expression: str
    data: str


@dataclass(frozen=True)
class Binding:
    type: Type
    code: Code
    whole: bool = False  # an argument, rather than a part of one


@dataclass(frozen=True)
class Function:
    name: str
    parameters: tuple[Type, ...]
    result: Type
    is_predicate: bool


@dataclass
class Program:
    name: str
    clauses: list[str] = field(default_factory=list)
    functions: list[Function] = field(default_factory=list)
    queries: dict[str, Code] = field(default_factory=dict)


Scope = list[Binding]


def plain(text: str) -> Code:
    return Code(text, text)


def applied(name: str, arguments: list[str]) -> str:
    return f"{name}({', '.join(arguments)})" if arguments else name


def hide_singletons(clause: str) -> str:
    counts = Counter(re.findall(r"\bV\d+", clause))
    return re.sub(r"\bV\d+", lambda found: "_" if counts[found[0]] == 1 else found[0], clause)


class Generator:
    def __init__(self, seed: int, notation: str, style: Style) -> None:
        self.chance = random.Random(seed)
        self.notation = notation
        self.style = style
        self.numbers = itertools.count(1)
        self.marked = False
        self.made = Program(f"p{seed}")

    def program(self) -> Program:
        """A function calls only earlier ones, and itself on a shorter list."""
        for index in range(self.chance.randint(2, 5)):
            self.define(f"{self.made.name}_f{index}")
        for index in range(3):
            function = self.chance.choice(self.made.functions)
            value = self.call(function, [], 2)
            if function.result is Type.FUN:
                value = self.computed("apply", [value, self.value(Type.INT, [], 1)])
            self.made.queries[f"{self.made.name}_q{index}"] = value
        free = self.value(self.chance.choice([Type.INT, Type.LIST, Type.TERM]), [], 3)
        self.made.queries[f"{self.made.name}_q3"] = free
        return self.made

    # Choosing

    def maybe(self, probability: float) -> bool:
        return self.chance.random() < probability

    def one_of(self, *options):
        """Runs one of the (weight, function) options."""
        return self.chance.choices([run for _, run in options], [weight for weight, _ in options])[0]()

    def any_type(self) -> Type:
        return self.chance.choices(list(Type), [6, 4, 2, 1, 2])[0]

    def variable(self, kind: Type, scope: Scope, whole: bool = False) -> str:
        """A new variable, which is added to the scope."""
        name = f"V{next(self.numbers)}"
        scope.append(Binding(kind, plain(name), whole))
        return name

    # Spelling

    def evaluated(self, text: str) -> Code:
        return Code(text, f"(? {text})" if self.notation == "fnprolog" else text)

    def computed(self, name: str, arguments: list[Code]) -> Code:
        return self.evaluated(applied(name, [argument.expression for argument in arguments]))

    def infix(self, left: Code, operator: str, right: Code) -> Code:
        return self.evaluated(f"({left.expression} {operator} {right.expression})")

    def built(self, name: str, arguments: list[Code], declared: bool = True) -> Code:
        text = applied(name, [argument.data for argument in arguments])
        if self.notation == "fnprolog":
            return Code(f"(* {text})", text)
        return plain(f"(^ {text})" if self.notation == "pln" and arguments and not declared else text)

    def goal_on(self, template: str, *arguments: Code) -> str:
        text = template.format(*(argument.data for argument in arguments))
        return f"(? {text})" if self.notation == "pln" and not self.marked else text

    def with_mark(self, marked: bool, make):
        """What `make` gives, inside or outside the reach of a `?` of pln."""
        outer, self.marked = self.marked, marked
        made = make()
        self.marked = outer
        return made

    # Clauses

    def define(self, name: str) -> None:
        parameters = tuple(self.any_type() for _ in range(self.chance.randint(1, 3)))
        function = Function(name, parameters, self.any_type(), self.style.predicates and self.maybe(0.2))
        shapes = {Type.LIST: self.chance.choice([["[]", "[{INT}|{LIST}]"], ["[]", "[{INT}]", "[{INT}, {INT}|{LIST}]"]]),
                  Type.BOOL: ["true", "false"]}.get(parameters[0])
        if shapes and self.maybe(0.8):
            cases = [(shape, self.style.commitment and self.maybe(0.2)) for shape in shapes]
        else:
            special = {Type.INT: ["0", "1"], Type.LIST: ["[{INT}, {INT}]", "[1|{LIST}]"],
                       Type.TERM: ["pair({INT}, {TERM})", "box({LIST})", "red"]}.get(parameters[0], [])
            count = self.chance.randint(0, 2) if self.style.commitment or self.style.choice else 0
            cases = [(self.chance.choice([*special, None]), self.style.commitment and
                      (not self.style.choice or self.maybe(0.5))) for _ in range(count)]
            cases.append((None, False))
        ordered = self.style.forms and self.maybe(0.3)
        self.made.clauses += [":- equations(ordered)"] * ordered
        for index, (shape, cuts) in enumerate(cases):
            spare = cases[-1][0] is None and index + 1 < len(cases)
            self.made.clauses.append(hide_singletons(self.clause(function, shape, cuts, spare)))
        self.made.clauses += [":- equations(all)"] * ordered
        self.made.functions.append(function)

    def clause(self, function: Function, shape: str | None, cuts: bool, spare: bool) -> str:
        """A spare clause may fail, as a later one takes every argument."""
        scope: Scope = []
        first, *others = function.parameters
        patterns = [re.sub(r"\{(\w+)\}", lambda hole: self.variable(Type[hole[1]], scope), shape) if shape
                    else self.variable(first, scope, whole=True)]
        tail = scope[-1].code if first is Type.LIST and shape and "|" in shape else None
        for kind in others:
            repeatable = [bound.code.data for bound in scope if bound.type is kind and kind is not Type.FUN]
            patterns.append(self.chance.choice(repeatable) if spare and repeatable and self.maybe(0.3)
                            else self.variable(kind, scope, whole=True))
        if tail:
            scope += [Binding(function.result, self.invoke(function, [tail, *map(plain, patterns[1:])]))] * 3

        goals = []
        for _ in range(self.chance.choice([0, 0, 1, 1, 2])):
            may_fail = spare or (self.style.failure and self.maybe(0.2))
            goals.append(self.goal(scope, 2) if may_fail and self.style.commitment else self.definition(scope, 2))
        if spare and not self.style.commitment and self.maybe(0.5):
            goals.append(self.comparison(scope, 1))
        if cuts:
            goals.insert(self.chance.randint(0, len(goals)) if self.style.failure else len(goals), "!")
        value = self.value(function.result, scope, 3)
        if function.is_predicate:
            head = applied(function.name, [*patterns, "Out"])
            goals.append(self.goal_on("Out = {}", value))
        else:
            head = f"{applied(function.name, patterns)} = {value.data}"
        return f"{head} :- {', '.join(goals)}" if goals else head

    # Goals

    def definition(self, scope: Scope, depth: int) -> str:
        """A goal that binds a new variable, and cannot fail by itself."""
        kind = self.any_type()
        value = self.value(kind, scope, depth)
        sides = [plain(self.variable(kind, scope)), value]
        if kind is Type.INT and self.maybe(0.3):
            return self.goal_on("{} is {}", *sides)
        self.chance.shuffle(sides)
        return self.goal_on("{} = {}", *sides)

    def comparison(self, scope: Scope, depth: int) -> str:
        operator = self.chance.choice(["<", "=<", ">", ">=", "=\\=", "=\\=", "=:="])
        return self.goal_on(f"{{}} {operator} {{}}", *(self.value(Type.INT, scope, depth) for _ in range(2)))

    def goal(self, scope: Scope, depth: int) -> str:
        """Any goal. The variables that it is sure to bind are added to the scope."""
        if self.notation == "pln" and not self.marked and self.maybe(0.3):
            return f"(? {self.with_mark(True, lambda: self.goal(scope, depth))})"
        below = depth - 1

        def inner(within: Scope | None = None) -> str:
            return self.goal(list(scope) if within is None else within, below)

        def value(kind: Type) -> Code:
            return self.value(kind, scope, below)

        def fresh(kind: Type) -> Code:
            return plain(self.variable(kind, scope))

        def equality() -> str:
            kind = self.chance.choice([Type.INT, Type.LIST, Type.TERM])
            # How far a call gets before a bound result stops it is not defined, and effects would show it.
            operators = ["==", "\\=="] + ([] if self.style.effects else ["=", "\\="])
            return self.goal_on(f"{{}} {self.chance.choice(operators)} {{}}", value(kind), value(kind))

        def with_bound_result() -> str:
            function = self.chance.choice(results)
            arguments = [*map(value, function.parameters), value(function.result)]
            return self.goal_on(applied(function.name, ["{}"] * len(arguments)), *arguments)

        def branches() -> str:
            then = list(scope)
            text = f"{inner(then)} -> {inner(then)}"
            return f"({text} ; {inner()})" if self.maybe(0.85) else f"({text})"

        def either() -> str:
            values = value(Type.INT), value(Type.INT)
            result = fresh(Type.INT)
            left, right = (self.goal_on("{} = {}", result, each) for each in values)
            return f"(({left} ; {right}), integer({result.data}))"

        def collect() -> str:
            within = list(scope)
            goal = self.with_mark(True, lambda: inner(within))
            template = self.value(Type.INT, within, below)
            return self.goal_on("findall({}, {}, {})", template, plain(goal), fresh(Type.LIST))

        def for_all() -> str:
            within = list(scope)
            return f"forall({inner(within)}, {inner(within)})"

        results = [function for function in self.made.functions if function.result is not Type.FUN]
        style, nested = self.style, depth > 0
        return self.one_of(
            (5, lambda: self.comparison(scope, below)),
            (2, lambda: self.definition(scope, below)),
            (2, equality),
            (2 * style.choice, lambda: self.goal_on("member({1}, {0})", value(Type.LIST), fresh(Type.INT))),
            (1, lambda: self.goal_on("[{1}|{2}] = {0}", value(Type.LIST), fresh(Type.INT), fresh(Type.LIST))
             if not style.effects else self.goal_on("write({})", value(Type.INT))),
            (nested * bool(results) * (not style.effects), with_bound_result),
            (nested, lambda: self.goal_on("call({}, {}, {})", self.closure(scope, below), value(Type.INT),
                                          fresh(Type.INT))),
            (nested * style.predicates, lambda: self.goal_on("maplist({}, {}, {})", self.closure(scope, below),
                                                             value(Type.LIST), fresh(Type.LIST))),
            (2 * nested, lambda: f"({inner(scope)}, {inner(scope)})"),
            (nested * style.failure, lambda: f"({inner(scope)}, !)"),
            (nested * style.choice, lambda: f"({inner()} ; {inner()})"),
            (nested * style.choice, either),
            (2 * nested, branches),
            (2 * nested, lambda: f"(\\+ {inner()})"),
            (nested, lambda: f"{self.chance.choice(['once', 'call'])}({inner(scope)})"),
            (nested, collect),
            (nested, for_all),
            (nested * style.effects, lambda: f"catch({inner()}, oops, {inner()})"))

    # Expressions

    def value(self, kind: Type, scope: Scope, depth: int) -> Code:
        known = [bound.code for bound in scope if bound.type is kind]
        if depth <= 0:
            return self.chance.choice(known) if known and self.maybe(0.75) else self.constant(kind)
        functions = [function for function in self.made.functions if function.result is kind]
        below = depth - 1
        own = {Type.INT: self.integer, Type.LIST: self.sequence, Type.TERM: self.term, Type.BOOL: self.truth,
               Type.FUN: self.function_value}[kind]
        return self.one_of(
            (3, lambda: self.value(kind, scope, 0)),
            (7, lambda: own(scope, below)),
            (5 * bool(functions), lambda: self.call(self.chance.choice(functions), scope, below)),
            (2, lambda: self.with_mark(False, lambda: self.conditional(kind, scope, below))),
            (1, lambda: self.with_mark(False, lambda: self.projection(kind, scope, below))),
            (4 * self.style.prelude * (kind in (Type.INT, Type.LIST)), lambda: self.from_prelude(kind, scope, below)),
            (0.1 * self.style.effects, lambda: self.evaluated(f"throw({self.chance.choice(['oops', 'ouch'])})")))

    def from_prelude(self, kind: Type, scope: Scope, depth: int) -> Code:
        makers = {
            "int": lambda: self.value(Type.INT, scope, depth),
            "list": lambda: self.value(Type.LIST, scope, depth + self.maybe(0.5)),
            "unary": lambda: self.value(Type.FUN, scope, depth),
            "binary": lambda: self.operator() if self.maybe(0.5) else self.lambda_([Type.INT] * 2, scope, depth),
            "test": lambda: self.lambda_([Type.INT], scope, depth + 1, Type.BOOL),
        }
        name, *parameters = self.chance.choice(PRELUDE[kind]).split()
        return self.computed(name, [makers[parameter]() for parameter in parameters])

    def constant(self, kind: Type) -> Code:
        def number() -> str:
            return self.chance.choice(["(-2)", "0", "0", "1", "1", "2", "3", "5", "7"])

        if kind is Type.INT:
            return plain(number())
        if kind is Type.LIST:
            return plain(f"[{', '.join(number() for _ in range(self.chance.randint(0, 4)))}]")
        if kind is Type.FUN:
            return self.evaluated(f"fun(V0, V0 + {number()})")
        return self.built(self.chance.choice(["true", "false"] if kind is Type.BOOL else ["red", "green"]), [])

    def invoke(self, function: Function, arguments: list[Code]) -> Code:
        if self.style.forms and self.maybe(0.2):
            return plain(f"(~ {applied(function.name, [argument.expression for argument in arguments])})")
        if function.is_predicate and self.notation == "functional":
            return self.computed("apply", [plain(function.name), *arguments])
        return self.computed(function.name, arguments)

    def call(self, function: Function, scope: Scope, depth: int) -> Code:
        arguments = [self.value(kind, scope, depth) for kind in function.parameters]
        if function.is_predicate or self.maybe(0.7):
            return self.invoke(function, arguments)
        given = self.chance.randrange(len(arguments))
        return self.application(self.built(function.name, arguments[:given], declared=False), arguments[given:])

    def application(self, function: Code, arguments: list[Code]) -> Code:
        if self.maybe(0.5):
            return self.computed("apply", [function, *arguments])
        for argument in arguments:
            function = self.infix(function, "@", argument)
        return function

    def condition(self, scope: Scope, depth: int) -> str:
        if self.style.commitment:
            return self.goal(scope, depth)
        # Only whole arguments are sure to be evaluated already, so that the test commits to no choice.
        return self.comparison([bound for bound in scope if bound.whole], 0)

    def conditional(self, kind: Type, scope: Scope, depth: int) -> Code:
        parts = []
        for _ in range(self.chance.choice([1, 1, 2])):
            within = list(scope)
            parts.append(f"{self.condition(within, depth)} -> {self.value(kind, within, depth).expression}")
        if not (self.style.failure and self.maybe(0.1)):
            parts.append(self.value(kind, scope, depth).expression)
        return self.evaluated(f"{{ {' ; '.join(parts)} }}")

    def projection(self, kind: Type, scope: Scope, depth: int) -> Code:
        within = list(scope)
        if self.style.effects and self.maybe(0.6):
            goal = f"write({self.chance.choice('abcdefgh')})"
        elif self.style.choice and self.maybe(0.6):
            goal = f"member({self.variable(Type.INT, within)}, [{self.chance.randint(0, 3)}, 4])"
        else:
            goal = self.goal(within, depth) if self.style.failure else self.definition(within, depth)
        return self.evaluated(f"proj({self.value(kind, within, depth).expression}, {goal})")

    def integer(self, scope: Scope, depth: int) -> Code:
        def operand() -> Code:
            return self.value(Type.INT, scope, depth)

        def lambda_of(kinds: list[Type]) -> Code:
            return self.application(self.lambda_(kinds, scope, depth), [self.value(k, scope, depth) for k in kinds])

        return self.one_of(
            (5, lambda: self.infix(operand(), self.chance.choice("+-"), operand())),
            (2, lambda: self.infix(operand(), self.chance.choice(["*", "//", "mod"]), plain(self.chance.choice("23")))),
            (1, lambda: self.computed(self.chance.choice(["min", "max"]), [operand(), operand()])),
            (1, lambda: self.computed("abs", [operand()])),
            (3, lambda: self.application(self.value(Type.FUN, scope, depth), [operand()])),
            (1, lambda: self.application(self.operator(), [operand(), operand()])),
            (1, lambda: lambda_of([self.any_type() for _ in range(self.chance.randint(1, 3))])))

    def operator(self) -> Code:
        return self.built(self.chance.choice(["(+)", "(-)", "max"]), [])

    def sequence(self, scope: Scope, depth: int) -> Code:
        def items() -> str:
            return ", ".join(self.value(Type.INT, scope, depth).data for _ in range(self.chance.randint(1, 2)))

        return self.one_of(
            (5, lambda: plain(f"[{items()}|{self.value(Type.LIST, scope, depth).data}]")),
            (1, lambda: plain(f"[{items()}]")),
            (5 * self.style.forms, lambda: self.with_mark(False, lambda: self.comprehension(scope, depth))),
            (2 * self.style.commitment, lambda: self.computed("findall", [self.value(Type.INT, scope, depth + 1)])))

    def comprehension(self, scope: Scope, depth: int) -> Code:
        within = list(scope)

        def generator() -> str:
            items = self.value(Type.LIST, within, depth).expression
            return f"{self.variable(Type.INT, within)} <- {items}"

        def operand() -> str:
            return self.chance.choice(["2", *(bound.code.data for bound in within if bound.type is Type.INT
                                              and re.fullmatch(r"V\d+", bound.code.data))])

        def solutions() -> str:
            template = self.chance.choice(["member({0}, [{1}, {2}])", "{0} is {1} - {2}"])
            operands = operand(), operand()
            return template.format(self.variable(Type.INT, within), *operands)

        def test() -> str:
            return self.chance.choice(["{} =< {}", "{} =\\= {}", "member({0}, [{1}, 1, 1])"]).format(operand(), operand())

        qualifiers = [generator()]
        for _ in range(self.chance.randint(0, 2)):
            qualifiers.append(self.chance.choice([generator, solutions, test])())
        return plain(f"[{self.value(Type.INT, within, depth).expression} || {', '.join(qualifiers)}]")

    def term(self, scope: Scope, depth: int) -> Code:
        def part(kind: Type) -> Code:
            return self.value(kind, scope, depth)

        def quoted() -> Code:
            call = applied(self.chance.choice(self.made.functions).name, ["1"]) if self.made.functions else "abs(1)"
            return plain(f"({'**' if self.notation == 'fnprolog' else '^^'} tag({call}))")

        return self.one_of(
            (4, lambda: self.built("pair", [part(Type.INT), part(Type.TERM)])),
            (2, lambda: self.built("box", [part(Type.LIST)])),
            (1, lambda: self.built("tag", [part(Type.BOOL)], declared=False)),
            (1, lambda: plain(f"({part(Type.INT).data}, {part(Type.LIST).data})")),
            (1, lambda: self.application(self.built("pair", []), [part(Type.INT), part(Type.TERM)])),
            (0.5, quoted))

    def truth(self, scope: Scope, depth: int) -> Code:
        kind, operators = self.chance.choice([(Type.INT, ["<", ">=", "=:="]), (Type.LIST, ["==", "\\=="])])
        operator = self.chance.choice(operators)
        left, right = (self.value(kind, scope, depth) for _ in range(2))
        if self.maybe(0.2):
            return self.infix(self.infix(self.built(f"({operator})", []), "@", left), "@", right)
        return self.infix(left, operator, right)

    def function_value(self, scope: Scope, depth: int) -> Code:
        return self.one_of(
            (6, lambda: self.closure(scope, depth)),
            (1, lambda: self.infix(self.operator(), "@", self.value(Type.INT, scope, depth))),
            (1, lambda: self.built("abs", [])))

    def closure(self, scope: Scope, depth: int) -> Code:
        """A function value that call/N takes too."""
        named = [function for function in self.made.functions
                 if function.result is Type.INT and function.parameters[-1] is Type.INT and not function.is_predicate]

        def partial() -> Code:
            function = self.chance.choice(named)
            given = [self.value(kind, scope, depth) for kind in function.parameters[:-1]]
            return self.built(function.name, given, declared=False)

        return self.one_of(
            (4, lambda: self.lambda_([Type.INT], scope, depth)),
            (1, lambda: self.infix(self.lambda_([Type.INT] * 2, scope, depth), "@", self.value(Type.INT, scope, depth))),
            (4 * bool(named), partial))

    def lambda_(self, kinds: list[Type], scope: Scope, depth: int, result: Type = Type.INT) -> Code:
        within = list(scope)
        parameters = []
        for kind in kinds:
            # A list is never shadowed, as a recursive call in scope may count on its being shorter.
            outer = [bound.code.data for bound in scope if bound.type is kind is Type.INT
                     and re.fullmatch(r"V\d+", bound.code.data) and bound.code.data not in parameters]
            if outer and self.maybe(0.2):
                parameters.append(self.chance.choice(outer))
            else:
                parameters.append(self.variable(kind, within, whole=True))
        body = self.value(result, within, depth + self.maybe(0.3))
        return self.evaluated(applied("fun", [*parameters, body.expression]))


def query_clause(name: str, notation: str, value: str) -> str:
    return hide_singletons(f"{name}(Answer) :- {'? ' if notation == 'pln' else ''}Answer = {value}")


def source_of(program: Program, notation: str) -> str:
    queries = [query_clause(name, notation, value.data) for name, value in program.queries.items()]
    return "".join(f"{clause}.\n" for clause in [*program.clauses, *queries])
