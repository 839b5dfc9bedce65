#!/usr/bin/env python3
"""Checks ufort on random programs: -O0, -O3 and gfortran must print the same.

A program with units reaches gfortran through --emit-fortran, and one with wrong units must get an error on
exactly the wrong lines. Where gfortran differs, flang decides if it is installed.
A program that fails is kept in the current folder, as KIND_SEED.f90.
"""

import argparse
import difflib
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from itertools import zip_longest
from pathlib import Path
from random import Random

from generators import arithmetic, arrays, columns, formats, masks, nests, sequences, units

GENERATORS: dict[str, Callable[[Random], list[str]]] = {
    "arithmetic": arithmetic.generate,
    "arrays": arrays.generate,
    "columns": columns.generate,
    "formats": formats.generate,
    "masks": masks.generate,
    "nests": nests.generate,
    "sequences": sequences.generate,
    "units": units.generate,
    "mistakes": partial(units.generate, with_mistakes=True),
}


class Failure(Exception):
    pass


def run(folder: Path, *command: str) -> str:
    result = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace",
                            timeout=300)
    if result.returncode != 0:
        raise Failure(f"{' '.join(command)} exited with {result.returncode}\n{result.stderr[:1500]}")
    return result.stdout


def peer_output(compiler: list[str], text: str, parent: Path) -> str:
    """What the program prints, or why it does not."""
    folder = parent / compiler[0]
    folder.mkdir()
    (folder / "plain.f90").write_text(text)
    try:
        run(folder, *compiler, "-w", "-ffp-contract=off", "plain.f90")
        return run(folder, "./a.out")
    except Failure as failure:
        return str(failure)


def difference(expected: str, actual: str, expected_from: str, actual_from: str) -> Failure:
    lines = difflib.unified_diff(expected.splitlines(True), actual.splitlines(True), expected_from,
                                 actual_from, n=0)
    return Failure("".join(list(lines)[:12]))


def check(kind: str, source: Path, wrapper: list[str]) -> None:
    folder = source.parent
    if kind == "mistakes":
        run(folder, "ufort", "-fsyntax-only", "-w", "--verify", source.name)
        return
    outputs = []
    # valgrind does not know every instruction.
    for level in (["-O0"], ["-O3"] if wrapper else ["-O3", "-march=native"]):
        run(folder, "ufort", *level, "-w", "-ffp-contract=off", source.name)
        outputs.append(run(folder, *wrapper, "./a.out"))
    if outputs[0] != outputs[1]:
        raise difference(outputs[0], outputs[1], "-O0", "-O3")

    text = run(folder, "ufort", "--emit-fortran", source.name) if kind == "units" else source.read_text()
    expected = peer_output(["gfortran", "-ffree-line-length-none"], text, folder)
    if outputs[0] == expected:
        return
    second = peer_output(["flang-22"], text, folder) if shutil.which("flang-22") else expected
    # Each may be wrong about another statement.
    lines = zip_longest(outputs[0].splitlines(), expected.splitlines(), second.splitlines())
    if outputs[0] != second and any(ours is None or ours not in theirs for ours, *theirs in lines):
        raise difference(expected, outputs[0], "gfortran", "ufort")
    print(f"{source.name}: gfortran differs, but flang agrees", flush=True)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1, help="the first seed")
    parser.add_argument("--count", type=int, default=1, help="how many programs of each kind")
    parser.add_argument("--kind", action="append", choices=GENERATORS, help="the default is all")
    parser.add_argument("--valgrind", action="store_true", help="also look for memory errors and leaks")
    arguments = parser.parse_args()
    wrapper = ["valgrind", "-q", "--error-exitcode=3", "--leak-check=full"] if arguments.valgrind else []

    cases = [(kind, seed) for seed in range(arguments.seed, arguments.seed + arguments.count)
             for kind in arguments.kind or GENERATORS]
    failed = 0
    for kind, seed in cases:
        with tempfile.TemporaryDirectory() as folder:
            source = Path(folder) / f"{kind}_{seed}.f90"
            source.write_text("\n".join(GENERATORS[kind](Random(seed))) + "\n")
            try:
                check(kind, source, wrapper)
            except Failure as failure:
                failed += 1
                shutil.copy(source, ".")
                print(f"{source.name}: {failure}", flush=True)
    print(f"{len(cases) - failed} of {len(cases)} programs agree")
    return int(failed > 0)


if __name__ == "__main__":
    sys.exit(main())
