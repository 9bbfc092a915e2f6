"""Seeded random functions whose equations overlap in any way, and queries that call them in every mode."""

import random

HEADER = """:- notation(functional).
:- use_module(library(prelude)).
fun t:2.
"""
SUPPORT = """:- notation(prolog).
not_a_number(X) :- catch(X is nan, _, X is sqrt(-1)).
first_answers(Goal, Shown, Answer) :-
    retractall(seen(_)),
    catch(Goal, error(Fault, _), true),
    (   var(Fault) -> copy_term(Shown, Answer), numbervars(Answer, 0, _)
    ;   Fault = occurs_check(_, _) -> Answer = cyclic
    ;   Answer = error
    ),
    assertz(seen(answer)),
    ( findall(x, seen(_), [_, _, _, _, _|_]) -> ! ; true ).
:- dynamic(seen/1).
"""
COMPARISONS = ["<", "=<", ">", ">=", "=:=", "=\\="]
OPPOSITES = {"<": ">=", "=<": ">", ">": "=<", ">=": "<", "=:=": "=\\=", "=\\=": "=:=", "==": "\\==", "\\==": "==",
             "@<": "@>=", "@>": "@=<", "\\=": "=="}
# A pattern of each sort of argument, with the numbers and the smaller values that it binds.
PATTERNS = {
    "number": [("N#", "N#", ""), ("N#", "N#", ""), ("N#", "N#", ""), ("0", "", ""), ("1", "", ""), ("0.0", "", "")],
    "list": [("[]", "", ""), ("[N#|S#]", "N#", "S#"), ("[N#|S#]", "N#", "S#"), ("[N#]", "N#", ""), ("_", "", ""),
             ("[N#, M#|S#]", "N# M#", "S#"), ("[0|S#]", "", "S#")],
    "tree": [("a", "", ""), ("b", "", ""), ("t(N#, S#)", "N#", "S#"), ("t(N#, a)", "N#", ""), ("_", "", "")],
}
VALUES = {
    "number": ["0", "1", "2", "3", "-1", "0.0", "1.5", "Nan", "X", "Y", "1+1", "a"],
    "list": ["[]", "[1]", "[0,2]", "[2,1,3]", "[1,1]", "[X]", "[1|Y]", "[1.5,0]", "[Nan,1]", "X", "[X,Y]"],
    "tree": ["a", "b", "t(1,a)", "t(0,t(2,b))", "t(X,a)", "t(1,Y)", "X"],
}
RESULTS = ["R"] * 8 + ["0", "1", "a", "[]", "[R|_]", "t(1,R)", "t(2,3)", "X", "true"]


class Generator:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.name = f"f{seed}"

    def pick(self, choices):
        return self.random.choice(choices)

    def chance(self, probability):
        return self.random.random() < probability

    def operand(self, numbers):
        number = self.pick(numbers)
        return self.pick([number] * 6 + [f"{number} mod 2", f"{number} + 1", f"2 / {number}"])

    def guard(self, numbers):
        if self.chance(0.1):
            return self.pick(["integer", "var", "atom", "number"]), self.pick(numbers), None
        sign = self.pick(list(OPPOSITES) if self.chance(0.3) else COMPARISONS)
        left = self.operand(numbers) if sign in COMPARISONS else self.pick(numbers)
        return sign, left, self.pick([each for each in numbers if each != left] * 2 + ["0", "0", "1", "0.5"])

    def result(self, numbers, recursion):
        number = self.pick(numbers or ["2"])
        simple = [
            "0", "a", "[]", number, f"{number} + 1", f"t({number}, {self.pick(numbers or ['3'])})", f"{number} > 0"
        ]
        return self.pick(simple +
                         ([recursion, f"[{number}|{recursion}]", f"t(1, {recursion})"] * 3 if recursion else []))

    def equations(self, sorts):
        """One equation, or two whose guards are opposites."""
        chosen = [[each.replace("#", str(at)) for each in self.pick(PATTERNS[sort])] for at, sort in enumerate(sorts)]
        numbers = [name for _, names, _ in chosen for name in names.split()]
        head = f"{self.name}({', '.join(pattern for pattern, _, _ in chosen)})"
        guards = [self.guard(numbers) for _ in range(self.pick([0, 1, 1, 2]) if numbers else 0)]
        smaller = [part or self.pick(VALUES[sort][:3]) for sort, (_, _, part) in zip(sorts, chosen)]
        recursion = f"{self.name}({', '.join(smaller)})" if chosen[0][2] else ""
        if chosen[0][0] == "N0" and self.chance(0.5):
            guards.insert(0, (">", "N0", "0"))
            recursion = f"{self.name}({', '.join(['N0 - 1', *smaller[1:]])})"
        variants = [guards]
        if guards and guards[-1][0] in OPPOSITES and guards[-1] != (">", "N0", "0") and self.chance(0.7):
            variants.append([*guards[:-1], (OPPOSITES[guards[-1][0]], *guards[-1][1:])])
        for each in variants:
            goals = [f"{left} {sign} {right}" if right else f"{sign}({left})" for sign, left, right in each]
            goals += self.pick([[]] * 8 + [["!"], ["write(w)"]])
            text = f"{head} = ({self.result(numbers, recursion)}){' :- ' * bool(goals)}{', '.join(goals)}.\n"
            yield text.replace("N1", "N0") if "N0" in numbers and self.chance(0.1) else text

    def pipeline(self, sorts):
        """An expression over the number A and the list B."""
        call = f"{self.name}({', '.join(['E', *(VALUES[sort][1] for sort in sorts[1:])])})"
        text = self.pick(["B", "B", "range(1, A)", "[E0 * 2 || E0 <- B, E0 > 0]"])
        for at in range(1, self.pick([2, 3, 4])):
            stage = self.pick([
                "map(fun(E, E + A), #)", "map(fun(E, E mod 3), #)", "filter(fun(E, E > A), #)", "map(abs, #)",
                "filter(fun(E, E mod 2 =:= 0), #)", "takeWhile(fun(E, E < 3), #)", "app(#, B)", "reverse(#)",
                f"{self.name}_each(fun(E, [E]), #)", f"{self.name}_each(max(A), #)", f"map(fun(E, {call}), #)"
            ])
            text = stage.replace("E", f"E{at}").replace("#", text)
        return self.pick(["#", "sum(#)", "length(#)", "last(#)", "foldl(fun(P, Q, P - Q), A, #)"]).replace("#", text)

    def query(self, name, sorts):
        # Most arguments are ordinary, so that a call gets as far as the odd one.
        arguments = [self.pick(VALUES[sort][:4] if self.chance(0.6) else VALUES[sort]) for sort in sorts]
        goal = f"{name}({', '.join(arguments)}, {self.pick(RESULTS)})"
        return f"not_a_number(Nan), Nan = _, first_answers({goal}, [R, X, Y, R, X, Y], Answer)"

    def program(self):
        """The functions, and the goal of each query by its name."""
        sorts = [self.pick(["number", "number", "list", "tree"]) for _ in range(self.pick([1, 2, 2, 3]))]
        text = "".join(each for _ in range(self.pick([2, 2, 3, 4])) for each in self.equations(sorts))
        parameters = ", ".join(f"P{at}" for at in range(len(sorts)))
        text += (f"{self.name}_each(_, []) = [].\n"
                 f"{self.name}_each(F, [X|Xs]) = [apply(F, X)|{self.name}_each(F, Xs)].\n"
                 f"{self.name}_inner({parameters}) = [{self.name}({parameters})].\n"
                 f"{self.name}_fresh({parameters}) = R :- [R] = {self.name}_inner({parameters}).\n"
                 f"{self.name}_all(A, B) = {self.pipeline(sorts)}.\n")
        goals = [self.query(self.name + self.pick(["", "", "_fresh"]), sorts) for _ in range(20)]
        # A fused pipeline may fail where it would have thrown, if it would do both.
        goals += [self.query(f"{self.name}_all", ["number", "list"]) + ", Answer \\== error" for _ in range(4)]
        return text, {f"{self.name}_query{at}": goal for at, goal in enumerate(goals)}
