#!/usr/bin/env python3
"""Fails if ufort declares an error or warning that no lit test produced, or a warning that -W lacks.

usage: check_diagnostics.py SOURCE_ROOT LOG

LOG is the file that UFORT_DIAGNOSTIC_LOG named while the tests ran: a format string to a line.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

FOLDERS = ["frontend", "sema", "checking", "erasure", "codegen", "driver"]
LITERAL = r'"(?:[^"\\\n]|\\.)*"'
DECLARATION = re.compile(
    rf"\b(?:Error|Warning)<[^;{{}}]*>\s+(\w+)\s*\{{[^,;]+,\s*((?:{LITERAL}\s*)+)")


def declared(root: Path) -> Iterator[tuple[str, str]]:
    """The place and the format string of each."""
    for path in sorted(path for folder in FOLDERS for path in (root / folder).rglob("*")):
        if path.suffix not in (".h", ".cpp"):
            continue
        text = re.sub(r"^ *//.*", "", path.read_text(), flags=re.MULTILINE)
        for match in DECLARATION.finditer(text):
            line = text.count("\n", 0, match.start()) + 1
            joined = "".join(literal[1:-1] for literal in re.findall(LITERAL, match[2]))
            yield f"{path.relative_to(root)}:{line}: {match[1]}", re.sub(r"\\(.)", r"\1", joined)


def unlisted_warnings(root: Path) -> list[str]:
    """The names that the table of -W options lacks."""
    table = "".join(path.read_text() for path in root.glob("driver/warning_options.cpp"))
    names = {name for folder in FOLDERS for path in (root / folder).rglob("*.[ch]*")
             for name in re.findall(rf"\bWarning<[^;{{}}]*>\s+\w+\s*\{{\s*({LITERAL})", path.read_text())}
    return sorted(name for name in names if name not in table)


def main() -> int:
    root, log = map(Path, sys.argv[1:])
    produced = set(log.read_text(errors="replace").splitlines())
    diagnostics = list(declared(root))
    untested = [(place, text) for place, text in diagnostics if text not in produced]
    for place, text in untested:
        print(f"{place} has no test: {text}")
    unlisted = unlisted_warnings(root)
    for name in unlisted:
        print(f"driver/warning_options.cpp does not list {name}")
    print(f"{len(diagnostics) - len(untested)} of {len(diagnostics)} diagnostics have a test")
    return int(bool(untested or unlisted) or not diagnostics)


if __name__ == "__main__":
    sys.exit(main())
