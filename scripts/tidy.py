#!/usr/bin/python3
"""Runs clang-tidy on those of the files named that the build compiles; a header counts through its includers.

A clean result is remembered under a hash of all that decides it, in a folder outside the checkout, so that
neither a second run nor another clone repeats the work.
"""

import hashlib
import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

TIDY = "clang-tidy-22"
ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "ufort" / "tidy"


@cache
def direct_includes(path: Path) -> list[Path]:
    names = re.findall(r'^#include "(.+)"', path.read_text(), re.MULTILINE)
    return [ROOT / name for name in names if (ROOT / name).exists()]


def with_includes(source: Path) -> list[Path]:
    found = [source]
    for path in found:
        found += [header for header in direct_includes(path) if header not in found]
    return found


@cache
def settings() -> bytes:
    """What every result depends on. The grammar stands for the headers that are generated from it."""
    version = subprocess.run([TIDY, "--version"], check=True, capture_output=True).stdout.split(b"Host")[0]
    files = [ROOT / ".clang-tidy", *sorted(ROOT.glob("grammar/*.g4"))]
    return version + b"".join(path.read_bytes() for path in files)


def check(source: Path, command: str) -> bool:
    digest = hashlib.sha256(settings() + command.replace(str(ROOT), "").encode())
    for path in with_includes(source):
        digest.update(path.read_bytes())
    stamp = CACHE / digest.hexdigest()
    if stamp.exists():
        return True
    result = subprocess.run([TIDY, "--quiet", "-p", ROOT / "build", source], capture_output=True, text=True)
    if result.returncode != 0:
        print(result.stdout or result.stderr, end="", flush=True)
        return False
    stamp.touch()
    return True


def main() -> int:
    named = {Path(name).resolve() for name in sys.argv[1:]}
    entries = json.loads((ROOT / "build" / "compile_commands.json").read_text())
    commands = {Path(entry["file"]).resolve(): entry["command"] for entry in entries}
    sources = [source for source in commands
               if ROOT / "build" not in source.parents and named.intersection(with_includes(source))]
    CACHE.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        results = list(pool.map(lambda source: check(source, commands[source]), sources))
    return int(not all(results))


if __name__ == "__main__":
    sys.exit(main())
