#!/usr/bin/env python3
"""Checks that each program gives the same results through --emit-fortran and gfortran as through ufort.

usage: compare_erased_programs.py SOURCE_ROOT

The programs are the examples, every file of a test or of the manual that builds alone, and the tests that
`%run` several files. One without units must come out unchanged, and so needs no run. One with unit I/O cannot
be erased.
"""

import math
import re
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from itertools import zip_longest
from pathlib import Path

RUNS_SEVERAL = re.compile(r"RUN: %run ((?:(?:%t/)?[\w.]+\.f90 +){2,})")
MANUAL_FILE = re.compile(r"^```fortran (\S+\.f(?:90)?)\n(.*?)^```", re.MULTILINE | re.DOTALL)
NUMBER = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+)(?:E[-+]?\d+)?)")
LIBRARIES = {"dgesv": ["-llapack"],
             "mpif.h": [*(f"-I{path}" for path in Path("/usr/include").glob("*/mpich")),
                        "-lmpichfort", "-lmpich"]}


class Failure(Exception):
    pass


def run(folder: Path, *command: str) -> subprocess.CompletedProcess[bytes]:
    return subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, timeout=300)


def results(folder: Path) -> list[str]:
    """The exit status and the output, as numbers and the text between them, without blanks."""
    ran = run(folder, "./a.out")
    pieces = NUMBER.split(f"status {ran.returncode}:\n" + ran.stdout.decode(errors="replace"))
    return [text for piece in pieces if (text := piece.replace(" ", ""))]


def agree(ours: str, theirs: str) -> bool:
    """List-directed output shows more digits in gfortran, but they are of the same number."""
    if "." in ours and NUMBER.fullmatch(ours) and NUMBER.fullmatch(theirs):
        return math.isclose(float(ours), float(theirs), rel_tol=2.0 ** -23)
    return ours == theirs


def check(sources: list[Path], folder: Path) -> str:
    texts = [source.read_bytes() for source in sources]
    options = [option for word, needed in LIBRARIES.items()
               if word.encode() in b"".join(texts) for option in needed]
    plain = folder / "gfortran"
    plain.mkdir()
    for source in sources:
        erased = run(folder, "ufort", "-w", "--emit-fortran", str(source), *options[:-2])
        if b"[emit-fortran]" in erased.stderr:
            return "cannot be erased"
        if erased.returncode != 0:
            if run(folder, "ufort", "-fsyntax-only", str(source), *options[:-2]).returncode != 0:
                return "do not build"
            raise Failure(erased.stderr.decode(errors="replace"))
        (plain / source.name).write_bytes(erased.stdout)
    if texts == [(plain / source.name).read_bytes() for source in sources]:
        return "are unchanged"
    if run(folder, "ufort", *map(str, sources), *options).returncode != 0:
        return "do not build"
    built = run(plain, "gfortran", f"-I{sources[0].parent}", *(source.name for source in sources), *options)
    if built.returncode != 0:
        raise Failure(built.stderr.decode(errors="replace")[:1500])
    for ours, theirs in zip_longest(results(folder), results(plain), fillvalue=""):
        if not agree(ours, theirs):
            raise Failure(f"ufort prints {ours!r} where gfortran prints {theirs!r}")
    return "agree"


def candidates(root: Path, scratch: Path) -> Iterator[list[Path]]:
    """What holds several files is split into `scratch`."""
    yield from ([example] for example in sorted((root / "examples").glob("*.f90")))
    for test in sorted(path for path in (root / "test").rglob("*") if path.suffix in (".f90", ".f", ".test")):
        text = test.read_text(errors="replace")
        if "split-file" not in text:
            yield from [[test]] if test.suffix != ".test" else []
            continue
        parts = Path(tempfile.mkdtemp(prefix=test.name, dir=scratch))
        subprocess.run(["split-file", test, parts], check=True)
        yield from ([part] for pattern in ("*.f90", "*.f") for part in sorted(parts.rglob(pattern)))
        for names in RUNS_SEVERAL.findall(text):
            yield [parts / name.removeprefix("%t/") for name in names.split()]
    for page in sorted([root / "README.md", *(root / "docs").glob("*.md")]):
        for name, text in MANUAL_FILE.findall(page.read_text()):
            source = Path(tempfile.mkdtemp(prefix=page.name, dir=scratch), name)
            source.write_text(text)
            yield [source]


def programs(root: Path, scratch: Path) -> Iterator[list[Path]]:
    for sources in candidates(root, scratch):
        if all(map(Path.exists, sources)) and b"unit" in b"".join(map(Path.read_bytes, sources)).lower():
            yield sources


def main() -> int:
    outcomes: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as scratch:
        for sources in programs(Path(sys.argv[1]).resolve(), Path(scratch)):
            try:
                outcomes[check(sources, Path(tempfile.mkdtemp(dir=scratch)))] += 1
            except Failure as failure:
                outcomes["fail"] += 1
                print(f"{sources[-1]}: {failure}", flush=True)
    print(", ".join(f"{count} {outcome}" for outcome, count in sorted(outcomes.items())))
    return int(outcomes["fail"] > 0 or outcomes["agree"] == 0)


if __name__ == "__main__":
    sys.exit(main())
