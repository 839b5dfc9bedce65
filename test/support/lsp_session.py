#!/usr/bin/env python3
"""Plays an editor's session with ufort-lsp, and compares what it sees with a transcript.

usage: lsp_session.py TRANSCRIPT [--no-root] [--plain] [UFORT-LSP OPTION...]

A line `> COMMAND ARGUMENT...` calls a method of Session, and the lines below it are what that must print.
Empty lines, and those that start with `#`, do not count. A PLACE is some text of the file last opened,
with `|` at the cursor. With --plain the editor has no capabilities.
"""

import difflib
import os
import shlex
import signal
import sys
from collections.abc import Iterator
from pathlib import Path

from lsp_client import LINE_END, RICH, Client, Json, Refusal, offset_of, path_of, position_of, uri_of

Lines = Iterator[str]
SEVERITIES = {1: "error", 2: "warning", 3: "information"}


def name_of(uri: str) -> str:
    return os.path.relpath(path_of(uri)) if uri.startswith("file:") else uri


class Session:
    def __init__(self, client: Client) -> None:
        self.client = client
        self.uri = ""

    def _find(self, place: str) -> int:
        return self.client.text(self.uri).index(place.replace("|", "")) + max(place.find("|"), 0)

    def _ask(self, method: str, place: str, **more: Json) -> Json:
        return self.client.ask_at(method, self.uri, self._find(place), **more)

    def _quote(self, uri: str, span: Json) -> str:
        text = self.client.text(uri)
        covered = text[offset_of(text, span["start"]):offset_of(text, span["end"])]
        return f"{name_of(uri)}:{span['start']['line'] + 1}: <{LINE_END.split(covered)[0]}>"

    def _line(self, uri: str, span: Json) -> str:
        """The line, with the span marked."""
        text = self.client.text(uri)
        begin, end = offset_of(text, span["start"]), offset_of(text, span["end"])
        line = LINE_END.split(f"{text[:begin]}<{text[begin:end]}>{text[end:]}")[span["start"]["line"]]
        return f"{name_of(uri)}:{span['start']['line'] + 1}: {line.strip()}"

    def _apply(self, edit: Json) -> Lines:
        before = {uri: self.client.text(uri) for uri in edit["changes"]}
        self.client.apply(edit)
        for uri, old in sorted(before.items()):
            old_lines, new_lines = old.split("\n"), self.client.text(uri).split("\n")
            for tag, _, _, first, last in difflib.SequenceMatcher(None, old_lines, new_lines).get_opcodes():
                for number in range(first, last) if tag != "equal" else []:
                    yield f"{name_of(uri)}:{number + 1}: " + new_lines[number].replace("\r", "\\r")

    def _actions(self, place: str) -> Json:
        at = position_of(self.client.text(self.uri), self._find(place))
        return self.client.ask("textDocument/codeAction", {
            "textDocument": {"uri": self.uri}, "range": {"start": at, "end": at},
            "context": {"diagnostics": []}})

    def open(self, name: str, text: str | None = None) -> None:
        self.uri = uri_of(name)
        if self.uri not in self.client.texts:
            self.client.open(self.uri, text)

    def close(self) -> None:
        self.client.close(self.uri)

    def replace(self, old: str, new: str) -> None:
        begin = self._find(old)
        self.client.replace(self.uri, begin, begin + len(old), new)

    def write(self, name: str, text: str) -> None:
        """As another program would."""
        Path(name).write_text(text)
        change = {"uri": uri_of(name), "type": 2}
        self.client.notify("workspace/didChangeWatchedFiles", {"changes": [change]})

    def kill(self) -> None:
        self.client.diagnostics(self.uri)
        for worker in self.client.workers()[:1]:
            os.kill(worker, signal.SIGSEGV)

    def diagnostics(self, which: str = "own") -> Lines:
        """This file's as soon as they come, or `all` errors and warnings after a check of the whole."""
        if which == "all":
            self.client.await_whole()
        else:
            self.client.diagnostics(self.uri)
        for uri in sorted(self.client.published) if which == "all" else [self.uri]:
            for each in sorted(self.client.published[uri]["diagnostics"],
                               key=lambda each: int(each["range"]["start"]["line"])):
                if which == "all" and SEVERITIES[each["severity"]] == "information":
                    continue
                yield (f"{self._quote(uri, each['range'])} {SEVERITIES[each['severity']]} [{each['code']}] "
                       + each["message"].replace("\n", "\n  "))
                for note in each["relatedInformation"] if which == "notes" else []:
                    place = note["location"]
                    yield f"  {self._quote(place['uri'], place['range'])} {note['message']}"

    def messages(self) -> Lines:
        yield from self.client.shown
        self.client.shown.clear()

    def hover(self, place: str) -> Lines:
        if found := self._ask("hover", place):
            yield self._quote(self.uri, found["range"])
            yield from (line for line in found["contents"]["value"].split("\n") if not line.startswith("```"))

    def hints(self) -> Lines:
        text = self.client.text(self.uri)
        whole = {"start": position_of(text, 0), "end": position_of(text, len(text))}
        for hint in self.client.ask("textDocument/inlayHint",
                                    {"textDocument": {"uri": self.uri}, "range": whole}):
            at = {"start": hint["position"], "end": hint["position"]}
            yield self._line(self.uri, at).replace("<>", f"<{hint['label']}>")

    def definition(self, place: str) -> Lines:
        yield from (self._line(each["uri"], each["range"]) for each in self._ask("definition", place) or [])

    def references(self, place: str) -> Lines:
        for each in self._ask("references", place, context={"includeDeclaration": True}) or []:
            yield self._line(each["uri"], each["range"])

    def highlights(self, place: str) -> Lines:
        yield from (self._line(self.uri, each["range"]) for each in self._ask("documentHighlight", place))

    def rename(self, place: str, name: str) -> Lines:
        return self._apply(self._ask("rename", place, newName=name))

    def complete(self, place: str) -> Lines:
        for item in self._ask("completion", place)["items"]:
            yield item["label"] + (f"    {item['detail']}" if item.get("detail") else "")

    def signature(self, place: str) -> Lines:
        found = self._ask("signatureHelp", place)
        for index, each in enumerate(found["signatures"] if found else []):
            label = each["label"]
            if index == found["activeSignature"] and found["activeParameter"] < len(each["parameters"]):
                begin, end = each["parameters"][found["activeParameter"]]["label"]
                label = f"{label[:begin]}<{label[begin:end]}>{label[end:]}"
            yield label

    def _outline(self, symbols: Json, indentation: str) -> Lines:
        for each in symbols:
            span = each.get("range") or each["location"]["range"]
            yield f"{indentation}{each['name']} {span['start']['line'] + 1}-{span['end']['line'] + 1}"
            yield from self._outline(each.get("children", []), indentation + "  ")

    def outline(self) -> Lines:
        document = {"textDocument": {"uri": self.uri}}
        return self._outline(self.client.ask("textDocument/documentSymbol", document), "")

    def symbols(self, query: str) -> Lines:
        for each in self.client.ask("workspace/symbol", {"query": query}):
            yield self._line(each["location"]["uri"], each["location"]["range"])

    def actions(self, place: str) -> Lines:
        yield from (each["title"] for each in self._actions(place))

    def fix(self, place: str, title: str) -> Lines:
        return self._apply(next(each for each in self._actions(place) if title in each["title"])["edit"])


def play(session: Session, transcript: list[str]) -> Lines:
    for line in transcript:
        if not line.startswith("> "):
            continue
        yield line
        command, *arguments = (word.replace("\\n", "\n") for word in shlex.split(line[2:]))
        try:
            for output in getattr(session, command)(*arguments) or []:
                yield from filter(None, output.split("\n"))
        except Refusal as refusal:
            yield f"refused: {refusal}"


def main(path: str, *options: str) -> int:
    expected = [line for line in Path(path).read_text().split("\n") if line and not line.startswith("#")]
    client = Client(["ufort-lsp", *(each for each in options if each not in ("--no-root", "--plain"))])
    client.start(None if "--no-root" in options else ".", {} if "--plain" in options else RICH)
    seen = list(play(Session(client), expected))
    print(*difflib.unified_diff(expected, seen, "expected", "seen", lineterm=""), sep="\n")
    return client.stop() or int(seen != expected)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
