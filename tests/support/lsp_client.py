"""The least that talks to `plnc --lsp`."""

import json
import subprocess
from pathlib import Path
from typing import Any


class Client:
    def __init__(self, plnc: Path, *flags: str) -> None:
        self.process = subprocess.Popen([plnc, "--lsp", *flags], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.diagnostics: dict[str, Any] = {}

    def close(self) -> int:
        """Gives the exit status."""
        self.process.communicate(timeout=60)
        return self.process.returncode

    def write(self, data: bytes) -> None:
        self.process.stdin.write(data)
        self.process.stdin.flush()

    def send(self, body: bytes) -> None:
        self.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))

    def receive(self) -> Any:
        length = int(self.process.stdout.readline().removeprefix(b"Content-Length:"))
        self.process.stdout.readline()
        message = json.loads(self.process.stdout.read(length))
        if message.get("method") == "textDocument/publishDiagnostics":
            self.diagnostics[message["params"]["uri"]] = message["params"]["diagnostics"]
        return message

    def response(self) -> Any:
        while "method" in (message := self.receive()):
            pass
        return message

    def notify(self, method: str, **parameters: Any) -> None:
        self.send(json.dumps({"jsonrpc": "2.0", "method": method, "params": parameters}).encode())

    def request(self, method: str, **parameters: Any) -> Any:
        self.send(json.dumps({"jsonrpc": "2.0", "id": 1, "method": method, "params": parameters}).encode())
        return self.response()

    def open(self, path: Path, text: str) -> None:
        self.notify("textDocument/didOpen", textDocument={"uri": path.as_uri(), "version": 0, "text": text})

    def change(self, path: Path, text: str) -> None:
        self.notify("textDocument/didChange", textDocument={"uri": path.as_uri()}, contentChanges=[{"text": text}])
