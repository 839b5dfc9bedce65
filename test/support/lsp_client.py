"""As much of an editor as the tests and the benchmark of ufort-lsp need."""

import json
import re
import subprocess
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlparse

Json = Any

RICH: Json = {"textDocument": {"hover": {"contentFormat": ["markdown"]},
                               "publishDiagnostics": {"relatedInformation": True},
                               "documentSymbol": {"hierarchicalDocumentSymbolSupport": True}}}
LINE_END = re.compile(r"\r\n|\r|\n")


class Refusal(Exception):
    """An error in place of a result."""


def uri_of(name: str) -> str:
    return name if name.startswith("untitled:") else Path(name).absolute().as_uri()


def path_of(uri: str) -> str:
    return unquote(urlparse(uri).path) if uri.startswith("file:") else uri


def position_of(text: str, offset: int) -> Json:
    lines = LINE_END.split(text[:offset])
    return {"line": len(lines) - 1, "character": len(lines[-1].encode("utf-16-le")) // 2}


def offset_of(text: str, position: Json) -> int:
    start: int = ([0] + [end.end() for end in LINE_END.finditer(text)])[position["line"]]
    units = text[start:].encode("utf-16-le")[:2 * position["character"]]
    return start + len(units.decode("utf-16-le"))


class Client:
    def __init__(self, command: Sequence[str]) -> None:
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.count = 0
        self.texts: dict[str, str] = {}
        self.versions: dict[str, int] = {}
        self.published: dict[str, Json] = {}
        self.shown: list[str] = []

    def write(self, data: bytes) -> None:
        assert self.process.stdin
        self.process.stdin.write(data)
        self.process.stdin.flush()

    def send(self, body: bytes) -> None:
        self.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))

    def notify(self, method: str, parameters: Json, **more: int) -> None:
        self.send(json.dumps({"jsonrpc": "2.0", "method": method, "params": parameters, **more}).encode())

    def wait(self, is_wanted: Callable[[Json], bool]) -> Json:
        assert self.process.stdout
        while True:
            header = self.process.stdout.readline()
            if not header:
                raise EOFError("the server has ended")
            self.process.stdout.readline()
            message = json.loads(self.process.stdout.read(int(header.split(b":")[1])))
            if message.get("method") == "textDocument/publishDiagnostics":
                self.published[message["params"]["uri"]] = message["params"]
            elif message.get("method") == "window/showMessage":
                self.shown.append(message["params"]["message"])
            if is_wanted(message):
                return message

    def ask(self, method: str, parameters: Json) -> Json:
        self.count += 1
        self.notify(method, parameters, id=self.count)
        reply = self.wait(lambda message: message.get("id") == self.count and "method" not in message)
        if "error" in reply:
            raise Refusal(reply["error"]["message"])
        return reply["result"]

    def ask_at(self, method: str, uri: str, offset: int, **more: Json) -> Json:
        place = {"textDocument": {"uri": uri}, "position": position_of(self.text(uri), offset)}
        return self.ask("textDocument/" + method, place | more)

    def start(self, root: str | None, capabilities: Json) -> None:
        self.ask("initialize", {"processId": None, "rootUri": root and uri_of(root),
                                "capabilities": capabilities})
        self.notify("initialized", {})

    def stop(self) -> int:
        self.ask("shutdown", None)
        self.notify("exit", None)
        return self.process.wait()

    def text(self, uri: str) -> str:
        if uri in self.texts:
            return self.texts[uri]
        return Path(path_of(uri)).read_bytes().decode(errors="replace")

    def open(self, uri: str, text: str | None = None) -> None:
        self.texts[uri] = self.text(uri) if text is None else text
        self.versions[uri] = 1
        self.notify("textDocument/didOpen", {"textDocument": {
            "uri": uri, "languageId": "fortran", "version": 1, "text": self.texts[uri]}})

    def close(self, uri: str) -> None:
        del self.texts[uri]
        self.notify("textDocument/didClose", {"textDocument": {"uri": uri}})

    def replace(self, uri: str, begin: int, end: int, new: str) -> None:
        old = self.texts[uri]
        self.texts[uri] = old[:begin] + new + old[end:]
        self.versions[uri] += 1
        self.notify("textDocument/didChange", {
            "textDocument": {"uri": uri, "version": self.versions[uri]},
            "contentChanges": [{"range": {"start": position_of(old, begin), "end": position_of(old, end)},
                                "text": new}]})

    def apply(self, edit: Json) -> None:
        for uri, changes in edit["changes"].items():
            if uri not in self.texts:
                self.open(uri)
            text = self.texts[uri]
            places = [(offset_of(text, each["range"]["start"]), offset_of(text, each["range"]["end"]),
                       each["newText"]) for each in changes]
            for begin, end, new in sorted(places, reverse=True):
                self.replace(uri, begin, end, new)

    def diagnostics(self, uri: str) -> Json:
        """Those of an open document as it is now."""
        def is_current(_: Json = None) -> bool:
            return bool(self.published.get(uri, {}).get("version") == self.versions[uri])
        if not is_current():
            self.wait(is_current)
        return self.published[uri]["diagnostics"]

    def await_whole(self) -> None:
        """This question is answered only after a check of the whole program."""
        self.ask("workspace/symbol", {"query": "?"})

    def workers(self, parent: int | None = None) -> list[int]:
        """The processes that the server has started, and those that they have."""
        pid = parent or self.process.pid
        try:
            children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
        except OSError:
            return []
        return [each for child in map(int, children) for each in (child, *self.workers(child))]
