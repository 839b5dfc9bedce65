#!/usr/bin/python3
"""Checks that each program gives the same results through --emit-fortran and gfortran as through ufort.

usage: compare_erased_programs.py SOURCE_ROOT

The programs are the examples, and the tests that `%run` one file alone. One without units must come out
unchanged, and so needs no run. One with unit I/O cannot be erased.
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

RUNS_ALONE = re.compile(r"RUN: %run (?:%s|%t/(\S+))(?: -[wW]\S*)* *(?:\||$)", re.MULTILINE)
NUMBER = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+)(?:E[-+]?\d+)?)")
LIBRARIES = {"dgesv": ["-llapack"],
             "mpif.h": [*(f"-I{path}" for path in Path("/usr/include").glob("*/mpich")),
                        "-lmpichfort", "-lmpich"]}


class Failure(Exception):
    pass


def run(folder: Path, *command: str) -> subprocess.CompletedProcess[bytes]:
    return subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, timeout=300)


def results(folder: Path, *build: str) -> list[str]:
    """The exit status and the output, as numbers and the text between them, without blanks."""
    built = run(folder, *build)
    if built.returncode != 0:
        raise Failure(built.stderr.decode(errors="replace")[:1500])
    ran = run(folder, "./a.out")
    pieces = NUMBER.split(f"status {ran.returncode}:\n" + ran.stdout.decode(errors="replace"))
    return [text for piece in pieces if (text := piece.replace(" ", ""))]


def agree(ours: str, theirs: str) -> bool:
    """List-directed output shows more digits in gfortran, but they are of the same number."""
    if "." in ours and NUMBER.fullmatch(ours) and NUMBER.fullmatch(theirs):
        return math.isclose(float(ours), float(theirs), rel_tol=2.0 ** -23)
    return ours == theirs


def check(source: Path, folder: Path) -> str:
    text = source.read_bytes()
    options = [option for word, needed in LIBRARIES.items() if word.encode() in text for option in needed]
    erased = run(folder, "ufort", "-w", "--emit-fortran", str(source), *options[:-2])
    if b"unit I/O cannot be erased" in erased.stderr:
        return "have unit I/O"
    if erased.returncode != 0:
        raise Failure(erased.stderr.decode(errors="replace"))
    if erased.stdout == text:
        return "are unchanged"
    plain = folder / "gfortran" / source.name
    plain.parent.mkdir()
    plain.write_bytes(erased.stdout)
    for ours, theirs in zip_longest(results(folder, "ufort", str(source), *options),
                                    results(plain.parent, "gfortran", plain.name, *options), fillvalue=""):
        if not agree(ours, theirs):
            raise Failure(f"ufort prints {ours!r} where gfortran prints {theirs!r}")
    return "agree"


def programs(root: Path, parts: Path) -> Iterator[Path]:
    """A test that holds several files is split into `parts`."""
    yield from sorted((root / "examples").glob("*.f90"))
    for test in sorted(path for pattern in ("*.f90", "*.f") for path in (root / "test").rglob(pattern)):
        for part in RUNS_ALONE.findall(test.read_text(errors="replace")):
            if part:
                subprocess.run(["split-file", test, parts / test.name], check=True)
            yield parts / test.name / part if part else test


def main() -> int:
    outcomes: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as scratch:
        for source in programs(Path(sys.argv[1]).resolve(), Path(scratch)):
            try:
                outcomes[check(source, Path(tempfile.mkdtemp(dir=scratch)))] += 1
            except Failure as failure:
                outcomes["fail"] += 1
                print(f"{source}: {failure}", flush=True)
    print(", ".join(f"{count} {outcome}" for outcome, count in sorted(outcomes.items())))
    return int(outcomes["fail"] > 0 or outcomes["agree"] == 0)


if __name__ == "__main__":
    sys.exit(main())
