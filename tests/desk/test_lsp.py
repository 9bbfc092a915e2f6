"""`plnc --lsp`, message by message."""

import re
from urllib.parse import unquote

import harness
import lsp_client
import project

SETS = """\
signature ORDER = sig pred before:2 end.

functor Sorted(O : ORDER) = struct
    % Puts an item in its place.
    insert(X, []) = [X].
    insert(X, [Y|Ys]) = { O/before(X, Y) -> [X, Y|Ys] ; [Y|insert(X, Ys)] }.
end.

structure Numbers = struct
    before(X, Y) :- X < Y.
    after(X, Y) :- X > Y.
end.

structure Up = Sorted(Numbers).

main :- ?write(Up/insert(1, [])).
"""


class Served(project.ProjectTest):
    def setUp(self):
        super().setUp()
        self.client = lsp_client.Client(harness.PLNC)
        self.addCleanup(lambda: self.client.process.returncode is None and self.client.close())
        self.texts = {}


class Features(Served):
    def setUp(self):
        super().setUp()
        self.client.request("initialize", rootUri=self.folder.as_uri(), capabilities={})

    def open(self, name, text=None):
        self.texts[name] = self.read(name) if text is None else text
        self.client.open(self.folder / name, self.texts[name])

    def ask(self, method, name, marked, **more):
        """`marked` is a piece of the text, with ¦ at the cursor."""
        before = self.texts[name][:self.texts[name].index(marked.replace("¦", "")) + marked.index("¦")]
        position = {"line": before.count("\n"), "character": len(before.rpartition("\n")[2].encode("utf-16-le")) // 2}
        return self.client.request(f"textDocument/{method}", textDocument={"uri": (self.folder / name).as_uri()},
                                   position=position, range={"start": position, "end": position}, **more)["result"]

    def places(self, method, name, marked, **more):
        return sorted(f"{unquote(each['uri']).rpartition('/')[2]}:{each['range']['start']['line'] + 1}"
                      for each in self.ask(method, name, marked, **more))

    def problems(self, name):
        self.client.request("$/barrier")
        return self.client.diagnostics[(self.folder / name).as_uri()]

    def test_diagnostics_are_of_the_unsaved_text_and_count_in_utf16(self):
        self.open("new.pln", "double(X) = X * 2.\r\nf(X) = ['😀é', doubel(X)].\r\n")
        [problem] = self.problems("new.pln")
        self.assertEqual((problem["severity"], problem["range"]["start"]), (2, {"line": 1, "character": 15}))
        [action] = self.ask("codeAction", "new.pln", "dou¦bel")
        [edit] = action["edit"]["changes"][(self.folder / "new.pln").as_uri()]
        self.assertEqual((edit["newText"], edit["range"]["end"]["character"]), ("double", 21))
        self.client.change(self.folder / "new.pln", "fine.\n")
        self.assertEqual(self.problems("new.pln"), [])

    def test_an_edit_reaches_the_files_that_depend_on_it(self):
        self.open("money.pln")
        self.open("rate.pln")
        self.assertEqual(self.problems("money.pln"), [])
        self.client.change(self.folder / "rate.pln", "rates(standard) = 20.\nbad(.\n")
        self.assertEqual([each["range"]["start"]["line"] for each in self.problems("rate.pln")], [1])
        self.assertIn(4, [each["range"]["start"]["line"] for each in self.problems("money.pln")])

    def test_hover_in_a_file_with_a_syntax_error(self):
        self.open("a.pln", "bad(.\n\n% Twice as much.\ndouble(X) = X * 2.\nf(X) = double(X).\n")
        shown = self.ask("hover", "a.pln", "= dou¦ble")["contents"]["value"]
        self.assertEqual(shown, "`function double//1`\n\nTwice as much.\n\n- takes a number → gives a number\n\n"
                                "```prolog\ndouble(X, Result) :-\n    Result is X * 2.\n```")
        self.assertIsNone(self.ask("hover", "a.pln", "f(¦X)"))

    def test_hover_on_a_function_of_a_loaded_file_and_of_the_prelude(self):
        self.open("shop.pln")
        self.assertRegex(
            self.ask("hover", "shop.pln", "ta¦xed")["contents"]["value"], r"(?s)with its tax.*taxed\(Price, Result\)")
        self.assertIn("sum//1", self.ask("hover", "shop.pln", "s¦um")["contents"]["value"])

    def test_definitions_and_references_cross_files(self):
        self.open("money.pln")
        self.assertEqual(self.places("definition", "money.pln", "* ra¦te"), ["rate.pln:1"])
        self.assertEqual(self.places("definition", "money.pln", "[tax¦ed//1"), ["money.pln:5"])
        self.assertEqual(self.places("references", "money.pln", "tax¦ed(Price"),
                         ["money.pln:1", "money.pln:5", "shop.pln:4"])
        self.assertEqual(self.places("references", "money.pln", "tax¦ed(Price", context={"includeDeclaration": False}),
                         ["money.pln:1", "shop.pln:4"])
        self.assertEqual(self.places("references", "money.pln", "(Pri¦ce"), ["money.pln:5"] * 3)

    def test_plain_clauses_and_arities(self):
        self.open("a.pln", "p(1).\np(1, 2).\nq :- p(1).\nr :- p(1, 2), write(p(3, 4, 5)).\n")
        self.assertEqual(self.places("references", "a.pln", "¦p(1)."), ["a.pln:1", "a.pln:3"])
        self.assertEqual(self.places("definition", "a.pln", "r :- ¦p"), ["a.pln:2"])

    def test_signatures_and_functors(self):
        self.open("sets.pln", SETS)
        self.assertEqual(self.problems("sets.pln"), [])
        for marked, lines in {
                "Up/ins¦ert": [5], "U¦p/insert": [14], "= Sor¦ted": [3], ": OR¦DER": [1], "Sorted(Num¦bers": [9],
                "O/bef¦ore": [1, 10], "¦O/before": [3]
        }.items():
            self.assertEqual(self.places("definition", "sets.pln", marked), [f"sets.pln:{each}" for each in lines],
                             marked)
        self.assertEqual(self.places("references", "sets.pln", "bef¦ore(X, Y) :-"),
                         ["sets.pln:1", "sets.pln:10", "sets.pln:6"])
        self.assertIn("'Up/insert'(", self.ask("hover", "sets.pln", "Up/ins¦ert")["contents"]["value"])

    def test_completion_in_an_unfinished_clause(self):
        self.open("sets.pln",
                  SETS.replace("O/before(X, Y)", "O/ ") + "maintain.\nlater(Count) :- Numbers/ , mai , Cou ")
        for marked, labels in {"Numbers/¦ ": ["after", "before"], "O/¦ ": ["before"], ", mai¦": ["main", "maintain"],
                               ", Cou¦": ["Count"]}.items():
            self.assertEqual(sorted(each["label"] for each in self.ask("completion", "sets.pln", marked)["items"]),
                             labels)

    def test_the_last_clause_of_a_structure_while_it_is_typed(self):
        self.open("a.pln", "structure A = struct\n  café(1).\n  m(X) :- caf\nend.\nlast.\n")
        self.assertEqual([each["label"] for each in self.ask("completion", "a.pln", ":- caf¦")["items"]], ["café"])
        self.assertEqual([each["name"] for each in self.ask("documentSymbol", "a.pln", "¦last")], ["A", "last/0"])
        self.assertTrue(self.problems("a.pln"))

    def test_the_outline(self):
        self.open("sets.pln", SETS)
        outline = self.ask("documentSymbol", "sets.pln", "¦signature")
        self.assertEqual([(each["name"], [inner["name"] for inner in each["children"]]) for each in outline],
                         [("ORDER", []), ("Sorted", ["insert//2"]), ("Numbers", ["before/2", "after/2"]), ("Up", []),
                          ("main/0", [])])

    def test_every_request_at_every_word_of_a_half_written_file(self):
        for end in range(0, len(SETS), 37):
            self.open("sets.pln", SETS[:end] + SETS[end + 9:])
            for word in list(re.finditer(r"\w+|$", self.texts["sets.pln"]))[::5]:
                marked = self.texts["sets.pln"][:word.end()] + "¦"
                for method in ("hover", "definition", "references", "completion", "documentSymbol", "codeAction"):
                    self.assertIsInstance(self.ask(method, "sets.pln", marked), (dict, list, type(None)))


class LifeCycle(Served):
    def code(self, response):
        return response["error"]["code"]

    def test_the_order_of_a_session(self):
        self.assertEqual(self.code(self.client.request("shutdown")), -32002)
        self.assertTrue(self.client.request("initialize")["result"]["capabilities"]["hoverProvider"])
        self.assertEqual(self.code(self.client.request("initialize")), -32600)
        self.assertEqual(self.client.request("shutdown"), {"jsonrpc": "2.0", "id": 1, "result": None})
        self.assertEqual(self.code(self.client.request("textDocument/hover")), -32600)
        self.client.notify("exit")
        self.assertEqual(self.client.process.wait(timeout=60), 0)
        self.client.close()

    def test_exit_without_shutdown(self):
        self.client.notify("exit")
        self.assertEqual(self.client.close(), 1)

    def test_malformed_messages_get_errors(self):
        self.client.request("initialize")
        for body, code in ((b"{", -32700), (b"\xff", -32700), (b"", -32700), (b"[]", -32600), (b'{"id": 3}', -32600),
                           (b"[" * 100_000 + b"]" * 100_000, -32600), (b'{"id": [], "method": "x"}',
                                                                       -32600), (b'{"id": 3, "method": "x"}', -32601),
                           (b'{"id": 3, "method": "textDocument/hover"}',
                            -32602), (b'{"id": 3, "method": "textDocument/hover", "params": 7}', -32602)):
            self.client.send(body)
            self.assertEqual(self.code(self.client.response()), code, body[:60])
        self.client.write(b"Content-Length: many\r\n\r\n{}")
        self.assertEqual(self.code(self.client.response()), -32700)
        self.client.notify("textDocument/didOpen", textDocument=7)
        self.assertIsNone(self.client.request("shutdown")["result"])
