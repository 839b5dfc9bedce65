"""Sends ufort-lsp what an editor should not, and sees that it carries on."""

import json

from lsp_client import Client, Json, uri_of

PARSE, REQUEST, METHOD, PARAMETERS = -32700, -32600, -32601, -32602
NOT_INITIALIZED, CANCELLED = -32002, -32800

client = Client(["ufort-lsp"])
uri = uri_of("main.f90")
place = {"textDocument": {"uri": uri}, "position": {"line": 0, "character": 8}}


def message(method: Json, parameters: Json = None, **more: Json) -> bytes:
    return json.dumps({"jsonrpc": "2.0", "method": method, "params": parameters, **more}).encode()


def reply() -> Json:
    return client.wait(lambda each: "method" not in each)


def refuses(body: bytes, code: int) -> None:
    client.send(body)
    answer = reply()
    assert answer["error"]["code"] == code, (body[:100], answer)


def carries_on() -> None:
    assert "m/s" in client.ask("textDocument/hover", place)["contents"]["value"]


refuses(message("textDocument/hover", place, id=1), NOT_INITIALIZED)
client.start(".", {"textDocument": 7, "workspace": []})
client.open(uri, "real :: v  ! [m/s]\nend\n")

for body in b"", b"{", b"\xff\x00", b"[" * 100_000:
    refuses(body, PARSE)
for body in b"[]", b"7", b"{}", b'{"jsonrpc": "1.0", "id": 1, "method": "shutdown"}', message(7, id=1):
    refuses(body, REQUEST)
refuses(message("initialize", {}, id="again"), REQUEST)
refuses(message("textDocument/nothing", {}, id=1), METHOD)
wrong: Json
for wrong in None, [], {"textDocument": {"uri": 3}}, place | {"position": {"line": "x"}}:
    refuses(message("textDocument/hover", wrong, id=1), PARAMETERS)
carries_on()

client.write(b"noise\r\nContent-Type: text\r\n\r\n")
client.send(b'{"jsonrpc": "2.0", "id": 99, "result": null}')
for method in "didOpen", "didChange", "didClose", "didSave", "nothing":
    for wrong in None, 7, {"textDocument": {"uri": "nonsense"}, "contentChanges": [{}]}:
        client.send(message("textDocument/" + method, wrong))
carries_on()

far = {"line": 2**31 - 1, "character": 2**31 - 1}
for target in uri, uri_of("missing.f90"), uri_of("."), "file:", "other://thing":
    for at in far, {"line": -1, "character": -1}, {"line": 0, "character": 10**6}:
        for method in ("hover", "definition", "references", "documentHighlight", "completion",
                       "signatureHelp", "documentSymbol", "inlayHint", "codeAction"):
            client.ask("textDocument/" + method, {"textDocument": {"uri": target}, "position": at,
                                                  "range": {"start": far, "end": at}})

# An edit beyond the end is at the end, and bytes that are not UTF-8 are passed over.
change = {"range": {"start": far, "end": far}, "text": "! caf@"}
client.send(message("textDocument/didChange", {"textDocument": {"uri": uri, "version": 2},
                                               "contentChanges": [change]}).replace(b"@", b"\xe9"))
carries_on()
assert client.published[uri] == {"uri": uri, "version": 2, "diagnostics": []}

both = message("textDocument/hover", place, id="late"), message("$/cancelRequest", {"id": "late"})
client.write(b"".join(b"content-length: %d\r\n\r\n%s" % (len(body), body) for body in both))
assert reply()["error"]["code"] == CANCELLED

client.ask("shutdown", None)
refuses(message("textDocument/hover", place, id=1), REQUEST)
client.notify("exit", None)
assert client.process.wait() == 0

client = Client(["ufort-lsp"])
client.start(None, {})
assert client.process.stdin
client.process.stdin.close()
assert client.process.wait() == 1
