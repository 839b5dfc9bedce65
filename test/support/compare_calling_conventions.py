#!/usr/bin/env python3
"""Checks ufort's calling conventions on random signatures, against gfortran and gcc, in both directions.

Caller and callee are separate files, and each checks what it gets from the other. The files of a case that
fails are kept in the current folder.
"""

import argparse
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from random import Random

from generators import c_signatures, signatures

UFORT = ["ufort -O0", "ufort -O2"]


def run(folder: Path, command: str) -> str | None:
    """What went wrong, if anything did."""
    result = subprocess.run(command.split(), cwd=folder, capture_output=True, text=True, errors="replace",
                            timeout=300)
    return f"{command}: {result.returncode}\n{result.stderr[:600]}" if result.returncode else None


def link_and_run(folder: Path, caller: str, callee: str) -> str | None:
    """Each is a command that compiles a file."""
    for command in (f"{caller} -w -c -o caller.o", f"{callee} -w -c -o callee.o",
                    "ufort -Werror caller.o callee.o", "./a.out"):
        if problem := run(folder, command):
            return f"{caller}, calling {callee}: {problem}"
    return None


def check(folder: Path, seed: int, kind: str) -> list[str]:
    if kind == "gfortran":
        files = signatures.generate(Random(seed))
        pairs = [(f"{one} caller.f90", f"{other} callee.f90") for ours in UFORT
                 for one, other in ((ours, "gfortran"), ("gfortran", ours), (ours, ours))]
    else:
        files = c_signatures.generate(Random(seed))
        pairs = [pair for ours in UFORT for pair in ((f"{ours} caller.f90", "gcc -O1 callee.c"),
                                                     ("gcc -O1 caller.c", f"{ours} callee.f90"))]
    for name, lines in files.items():
        (folder / name).write_text("\n".join(lines) + "\n")
    problems = [problem for pair in pairs if (problem := link_and_run(folder, *pair))]
    for name in files if problems else []:
        shutil.copy(folder / name, f"{kind}_{seed}_{name}")
    return problems


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1, help="the first seed")
    parser.add_argument("--count", type=int, default=1, help="how many cases of each kind")
    parser.add_argument("--kind", action="append", choices=["gfortran", "gcc"], help="the default is both")
    arguments = parser.parse_args()

    cases = [(kind, seed) for seed in range(arguments.seed, arguments.seed + arguments.count)
             for kind in arguments.kind or ["gfortran", "gcc"]]
    failed = 0
    for kind, seed in cases:
        with tempfile.TemporaryDirectory() as folder:
            problems = check(Path(folder), seed, kind)
        failed += bool(problems)
        for problem in problems:
            print(f"{kind}_{seed}: {problem}", flush=True)
    print(f"{len(cases) - failed} of {len(cases)} cases agree")
    return int(failed > 0)


if __name__ == "__main__":
    sys.exit(main())
