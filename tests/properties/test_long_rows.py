"""Lists, conjunctions and operator chains of a million items compile."""

from capped import MILLION, LimitTest

LAZY = ":- lazy([_|on]).\n"


def row(item, separator=", "):
    return separator.join([item] * MILLION)


class Rows(LimitTest):
    def test_plain_rows_are_copied(self):
        source = f"list([{row('1')}]).\nbody :- {row('a')}.\nsum(X) :- X is {row('1', '+')}.\n"
        self.assertTrue(self.compiled(source) == source)

    def test_list(self):
        self.assertEqual(self.compiled(f"f(_) = [{row('item')}].\n").count("item"), MILLION)

    def test_list_of_calls(self):
        self.assertEqual(self.compiled(f"g(X) = X.\nf(X) = [{row('g(X)')}].\n").count(" g("), MILLION)

    def test_lazy_list_that_ends_in_a_call(self):
        self.assertEqual(self.compiled(f"{LAZY}f(X) = [{row('zork')}|f(X)].\n").count("zork"), MILLION)

    def test_list_in_the_other_notations(self):
        for notation, call in (("fnprolog", "?f(X)"), ("functional", "f(X)")):
            output = self.compiled(f"f(X) = [{row('item')}|{call}].\n", "--notation", notation)
            self.assertEqual(output.count("item"), MILLION)

    def test_list_in_a_functor(self):
        output = self.compiled(f"functor F() = struct fun k:0. f(_) = [{row('k')}]. end.\nstructure S = F().\n")
        self.assertEqual(output.count("S/k"), MILLION)

    def test_body(self):
        self.assertEqual(self.compiled(f"g(X) = X.\nf(X) :- {row('?p(g(X))')}.\np(_).\n").count(" p("), MILLION)

    def test_disjunction(self):
        self.assertEqual(self.compiled(f"f(X) = X :- {row('p(X)', ' ; ')}.\np(_).\n").count("p(X)"), MILLION)

    def test_sum(self):
        self.assertEqual(self.compiled(f"f(X) = {row('X', '+')}.\n").count("+"), MILLION - 1)

    def test_sum_of_calls(self):
        self.assertEqual(self.compiled(f"g(X) = X.\nf(X) = {row('g(X)', '+')}.\n").count(" g("), MILLION)

    def test_chain_of_conditions(self):
        self.assertEqual(self.compiled(f"f(X) = {{ {row('p(X) -> 1', ' ; ')} }}.\np(_).\n").count("p(X)"), MILLION)

    def test_chain_of_applications(self):
        self.assertEqual(self.compiled(f"f(F) = F @ {row('zork', ' @ ')}.\n").count("zork"), MILLION)
