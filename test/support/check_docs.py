#!/usr/bin/env python3
"""Runs the examples in Markdown pages, each page in a folder of its own.

usage: check_docs.py SOURCE_ROOT PAGE...

docs/contributing.md says which blocks are run, and how.
"""

import re
import subprocess
import sys
import tempfile
import textwrap
from collections.abc import Iterator
from pathlib import Path

BLOCK = re.compile(r"^ *```(\w+) *(\S*)\n(.*?)^ *```$", re.MULTILINE | re.DOTALL)


def run(command: str, folder: Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run(["bash", "-c", command], cwd=folder, stdin=subprocess.DEVNULL, text=True,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT, errors="replace", timeout=120)


def agrees(shown: str, printed: str) -> bool:
    """Blanks at the ends of lines do not count, and a line `...` stands for any lines."""
    pattern = "".join(r"(?:.*\n)*?" if line.strip() == "..." else re.escape(line.rstrip()) + r"\n"
                      for line in shown.rstrip().splitlines())
    lines = "".join(line.rstrip() + "\n" for line in printed.rstrip().splitlines())
    return re.fullmatch(pattern, lines) is not None


def check_session(text: str, folder: Path) -> Iterator[str]:
    for entry in re.split(r"^\$ ", text, flags=re.MULTILINE)[1:]:
        command, _, shown = entry.partition("\n")
        printed = run(command, folder).stdout
        if not agrees(shown, printed):
            yield f"`{command}` is shown with\n{shown}but printed\n{printed}"


def check_source(text: str, folder: Path) -> Iterator[str]:
    ended = re.search(r"^\s*end *((program|module|subroutine|function)\b.*)?\s*\Z", text, re.I | re.MULTILINE)
    (folder / "example.f90").write_text(text if ended else text + "end\n")
    result = run("ufort -fsyntax-only example.f90", folder)
    if result.returncode != 0:
        yield f"the example does not compile\n{result.stdout}"


def check_block(language: str, name: str, text: str, folder: Path) -> Iterator[str]:
    if language == "console":
        yield from check_session(text, folder)
    elif language == "fortran" and not name:
        yield from check_source(text, folder)
    elif name not in ("", "fragment"):
        (folder / name).write_text(text)


def check_page(page: Path, root: Path) -> Iterator[str]:
    text = page.read_text()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "examples").symlink_to(root / "examples")
        for block in BLOCK.finditer(text):
            line = text.count("\n", 0, block.start()) + 1
            for problem in check_block(block[1], block[2], textwrap.dedent(block[3]), folder):
                yield f"{page}:{line}: {problem}"


def main() -> int:
    root, *pages = map(Path, sys.argv[1:])
    problems = [problem for page in pages for problem in check_page(page, root.resolve())]
    print("\n".join(problems), end="")
    return int(bool(problems))


if __name__ == "__main__":
    sys.exit(main())
