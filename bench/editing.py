#!/usr/bin/env python3
"""Time ufort-lsp while a source tree is edited, beside one run of ufort-check on the same tree.

usage: bench/editing.py [--edits N] [--replay FILE] ROOT FILE... [-- UFORT-CHECK ARGUMENT...]

In each FILE, lines are deleted and typed again, a character at a time. After each character the benchmark
waits for the diagnostics, and then asks for a hover. Every hundred characters it pauses for a check of the
whole. With --replay, one more file is typed from nothing. No file is written.

Each time is given by the clock, and as what the server's processes and cpp took of the processor.
"""

import argparse
import os
import random
import re
import resource
import subprocess
import sys
import time
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "test" / "support"))
from lsp_client import RICH, Client, Json, offset_of, uri_of  # noqa: E402

PAUSE_EVERY = 100
ASSIGNMENT = re.compile(r"^ *[\w%]+(?:\([^()\n]*\))? = [^&!\n]+$", re.MULTILINE)
NAME = re.compile(r"(?<![\w.])[A-Za-z]\w*")


class Meter:
    def __init__(self, client: Client) -> None:
        self.client = client
        self.times: dict[str, list[tuple[float, float]]] = defaultdict(list)
        self.peak = 0.0

    def processes(self) -> list[int]:
        return [self.client.process.pid, *self.client.workers()]

    def processor(self) -> dict[int, float]:
        used = {}
        for pid in self.processes():
            try:
                children = Path(f"/proc/{pid}/stat").read_text().rsplit(")", 1)[1].split()[13:15]
                used[pid] = (int(Path(f"/proc/{pid}/schedstat").read_text().split()[0]) / 1e9
                             + sum(map(int, children)) / os.sysconf("SC_CLK_TCK"))
            except OSError:
                pass
        return used

    def megabytes(self) -> float:
        """Pages that the processes share count once."""
        total = 0.0
        for pid in self.processes():
            try:
                text = Path(f"/proc/{pid}/smaps_rollup").read_text()
            except OSError:
                continue
            total += sum(map(int, re.findall(r"^Pss: *(\d+)", text, re.MULTILINE))) / 1024
        self.peak = max(self.peak, total)
        return total

    @contextmanager
    def timing(self, what: str) -> Iterator[None]:
        before, start = self.processor(), time.monotonic()
        yield
        clock = time.monotonic() - start
        used = sum(total - before.get(pid, 0) for pid, total in self.processor().items())
        self.times[what].append((clock, used))

    def report(self, peer: float) -> None:
        print(f"{'ms':22}{'count':>6}{'clock: median':>16}{'95%':>9}{'processor: median':>20}{'95%':>9}"
              f"{'over ufort-check':>18}")
        for what, pairs in self.times.items():
            clock, used = (sorted(1000 * each for each in column) for column in zip(*pairs))
            middle, high = len(pairs) // 2, len(pairs) * 95 // 100
            print(f"{what:22}{len(pairs):6}{clock[middle]:16.1f}{clock[high]:9.1f}{used[middle]:20.1f}"
                  f"{used[high]:9.1f}{used[high] / 1000 / peer:18.3f}")


def findings(diagnostics: Json) -> set[tuple[int, str]]:
    return {(each["range"]["start"]["line"], each["code"]) for each in diagnostics}


def retype(client: Client, meter: Meter, uri: str, edits: int, tally: dict[str, int]) -> list[float]:
    """Returns the memory at each pause."""
    chance, memory, done = random.Random(1), [], 0
    lines = list(ASSIGNMENT.finditer(client.texts[uri]))
    while done < edits:
        line = chance.choice(lines)
        start, text = line.start(), line[0]
        target = next(NAME.finditer(text))
        client.replace(uri, start, line.end(), "")
        for count, character in enumerate(text):
            with meter.timing("diagnostics"):
                client.replace(uri, start + count, start + count, character)
                drafted = client.diagnostics(uri)
            if count >= target.end():
                with meter.timing("hover"):
                    tally["lost hovers"] += not client.ask_at("hover", uri, start + target.start())
            done += 1
            if done % PAUSE_EVERY == 0:
                meter.megabytes()
                with meter.timing("whole, after a pause"):
                    client.await_whole()
                tally["pauses"] += 1
                is_changed = findings(drafted) != findings(client.diagnostics(uri))
                tally["pauses that changed the findings"] += is_changed
                memory.append(meter.megabytes())
    return memory


def replay(client: Client, uri: str, tally: dict[str, int]) -> None:
    """The hover is over the last name to have been typed that an earlier statement declares."""
    client.open(uri)
    text = client.texts[uri]
    statements = [0] + [end.end() for end in re.finditer(r"^[^&!\n]*(?:!.*)?\n", text, re.MULTILINE)]
    names = {}
    for name in NAME.finditer(text):
        for place in client.ask_at("definition", uri, name.start()) or []:
            start = max(each for each in statements if each <= name.start())
            if place["uri"] != uri or offset_of(text, place["range"]["start"]) < start:
                names[name.end()] = name.start()
    client.replace(uri, 0, len(text), "")
    last = None
    for count, character in enumerate(text):
        client.replace(uri, count, count, character)
        client.diagnostics(uri)
        last = names.get(count, last)
        tally["characters replayed"] += 1
        if last is not None and not client.ask_at("hover", uri, last):
            tally["lost hovers"] += 1
            print("no hover after", repr(text[last:count + 1]), file=sys.stderr)


def main() -> int:
    words = sys.argv[1:] + ["--"]
    own, arguments = words[:words.index("--")], words[words.index("--") + 1:-1]
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--edits", type=int, default=1000)
    parser.add_argument("--replay")
    parser.add_argument("root")
    parser.add_argument("files", nargs="+")
    options = parser.parse_args(own)
    os.chdir(options.root)

    subprocess.run(["ufort-check", *arguments], capture_output=True)
    peer = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    print(f"ufort-check takes {peer:.2f} s of the processor.")

    client = Client(["ufort-lsp", *arguments])
    meter, tally = Meter(client), defaultdict[str, int](int)
    uris = [uri_of(name) for name in options.files]
    with meter.timing("cold start"):
        client.start(".", RICH)
        for uri in uris:
            client.open(uri)
        client.diagnostics(uris[0])
    memory = [each for uri in uris for each in retype(client, meter, uri, options.edits // len(uris), tally)]
    if options.replay:
        replay(client, uri_of(options.replay), tally)

    meter.report(peer)
    largest = max(memory, default=0)
    print("MB at each pause:", *(f"{each:.0f}" for each in memory))
    print(f"MB at most: {meter.peak:.0f}, and up to {largest:.0f} more while the whole is checked again")
    print(", ".join(f"{what}: {count}" for what, count in tally.items()))
    return client.stop() or int(tally["lost hovers"] != 0)


if __name__ == "__main__":
    sys.exit(main())
