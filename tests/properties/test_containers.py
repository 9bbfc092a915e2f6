"""The containers agree with Python's on seeded random operations, and stay balanced."""

import math
import random

import harness
from comparing import HERE

PROGRAM = """\
:- use_module(library(prelude)).
:- use_module(library(plnc/containers)).
structure S = Set(Standard) and M = Map(Standard) and H = Heap(Standard).

step(insert(X), (S0, M0, H0)) = (S/insert(X, S0), M0, H/insert(X, H0)).
step(put(K, V), (S0, M0, H0)) = (S0, M/put(K, V, M0), H0).
step(delete(X), (S0, M0, H0)) = (S/delete(X, S0), M/delete(X, M0), { H/pop(H0, _, H1) -> H1 ; H0 }).
step(union(Xs), (S0, M0, H0)) = (S/union(S0, S/fromList(Xs)), M0, H/merge(H0, H/fromList(Xs))).
step(difference(Xs), (S0, M0, H0)) = (S/difference(S0, S/fromList(Xs)), M0, H0).
step(intersection(Xs), (S0, M0, H0)) = (S/intersection(S0, S/fromList(Xs)), M0, H0).

seen((Set, Map, Heap)) =
    [S/toList(Set), M/keys(Map), M/values(Map), H/toList(Heap), [S/size(Set), M/size(Map), H/size(Heap)],
     [X || X <- range(0, 9), S/has(X, Set)], [M/get(K, Map) || K <- range(0, 9), M/has(K, Map)]].

run([], _).
run([Step|Steps], Before) :- ?After = step(Step, Before), ?write(seen(After)), nl, !, run(Steps, After).
main :- findall(Step, operation(Step), Steps), ?run(Steps, (S/empty(), M/empty(), H/empty())).

set(N) = S/size(S/fromList(range(1, N))).
map(N) = M/size(M/fromList(zip(range(1, N), range(1, N)))).
heap(N) = length(H/toList(H/fromList(range(1, N)))).
"""


class Model:
    def __init__(self) -> None:
        self.set, self.map, self.heap = set(), {}, []

    def step(self, chance: random.Random) -> str:
        """Does a random operation, and gives it as a term."""
        key = chance.randrange(60)
        keys = [chance.randrange(60) for _ in range(chance.randrange(8))]
        kind = chance.choices(["insert", "put", "delete", "union", "difference", "intersection"],
                              [30, 30, 40, 3, 2, 1])[0]
        if kind == "insert":
            self.set.add(key)
            self.heap = sorted([*self.heap, key])
        elif kind == "put":
            self.map[key] = chance.randrange(100)
            return f"put({key}, {self.map[key]})"
        elif kind == "delete":
            self.set.discard(key)
            self.map.pop(key, None)
            self.heap = self.heap[1:]
        else:
            keys += range(0, 60, 2) if kind == "intersection" else []
            self.set = getattr(self.set, kind)(keys)
            self.heap = sorted(self.heap + keys) if kind == "union" else self.heap
            return f"{kind}({keys})"
        return f"{kind}({key})"

    def seen(self) -> str:
        keys = sorted(self.map)
        return str([sorted(self.set), keys, [self.map[key] for key in keys], self.heap,
                    [len(self.set), len(self.map), len(self.heap)], sorted(self.set & set(range(10))),
                    [self.map[key] for key in keys if key < 10]]).replace(" ", "")


class Containers(harness.FolderTest):
    def test_random_operations_agree_with_a_model(self) -> None:
        chance, model = random.Random(13), Model()
        steps = [(model.step(chance), model.seen()) for _ in range(600)]
        self.write("operations.pl", "".join(f"operation({step}).\n" for step, _ in steps))
        self.write("out.pl", harness.compile_text(PROGRAM))
        self.assert_prints(["operations.pl", "out.pl"], "".join(seen + "\n" for _, seen in steps))

    def test_ascending_insertions_cost_n_log_n(self) -> None:
        count = 100_000
        output = self.write("out.pl", harness.compile_text(PROGRAM))
        goal = ", ".join(f"print_cost({name}({count}))" for name in ("set", "map", "heap"))
        lines = harness.run_prolog("swipl", [HERE / "cost.pl", output], goal).splitlines()
        self.assertEqual(len(lines), 3)
        for inferences, choices, size in map(str.split, lines):
            self.assertEqual((int(choices), int(size)), (0, count))
            self.assertLess(int(inferences), 20 * count * math.log2(count))
