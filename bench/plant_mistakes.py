#!/usr/bin/env python3
"""Plant unit mistakes in a copy of a source tree, and count how many ufort-check finds.

usage: bench/plant_mistakes.py [OPTION...] ROOT [-- UFORT-CHECK ARGUMENT...]

A mistake goes in an assignment whose target is documented, or in a call, and changes a documented operand
or a conversion factor. Statements that a finding or a note already points at are left alone. It counts as
found if a finding that was not there before, or one of its notes, stands on the statement. The last column
also counts such a finding elsewhere in its procedure.
"""

from __future__ import annotations

import argparse
import random
import re
import shutil
import subprocess
import tempfile
from collections import Counter, defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

KINDS = ["dropped time step", "/ for *", "wrong argument", "dropped or inverted factor"]
VARIABLE = r"[a-z]\w*(?:\([^()]*\))?(?:%\w+(?:\([^()]*\))?)*"
FACTOR = (r"(?:1000\.0*|100\.0*|0?\.001|0?\.01|1\.?0*[ed][-+]?0?[236]|"
          r"86400\.?0*|3600\.?0*)(?:_\w+)?(?![\w.])"
          r"|(?:c1000|c100|p001|p01|(?:\w+%)*\w+_to_\w+)\b(?![(%])")
PLACE = re.compile(r"^([^:\s]+):(\d+):\d+: (warning|note): (.*)$", re.MULTILINE)
PROCEDURE = re.compile(r"^\s*end\s*(subroutine|function)", re.IGNORECASE)
MOST_AT_ONCE = 12


@dataclass(frozen=True)
class Mistake:
    kind: str
    path: str
    line: int
    statement: range
    text: str


class Tree:
    def __init__(self, root: Path, command: list[str]) -> None:
        self.root, self.command = root, command
        self.local: dict[tuple[str, str], list[tuple[int, str | None]]] = defaultdict(list)
        self.anywhere: dict[str, set[str | None]] = defaultdict(set)
        for entry in self.run("--print-units", "-v").stdout.splitlines():
            if match := re.fullmatch(r"(.+?):(\d+): (\w+): (.*?)(?: \((\w+)\))?", entry):
                unit = match[4] if match[5] == "documented" else None
                self.local[match[1], match[3].lower()].append((int(match[2]), unit))
                if unit:
                    self.anywhere[match[3].lower()].add(unit)
        self.lines = {path: (root / path).read_text("latin-1").split("\n") for path, _ in self.local}

    def run(self, *options: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run([*self.command, *options], cwd=self.root, capture_output=True, text=True,
                              errors="replace")

    def places(self) -> Counter[tuple[str, int, str]]:
        places = PLACE.findall(self.run().stderr)
        return Counter((path, int(line), severity) for path, line, severity, _ in places)

    def unit(self, path: str, line: int, variable: str) -> str | None:
        """The documented unit of the nearest declaration above, or else the name's unit elsewhere."""
        name = re.sub(r"\([^()]*\)", "", variable).split("%")[-1].lower()
        above = [unit for at, unit in self.local.get((path, name), []) if at <= line]
        if above and "%" not in variable:
            return above[-1]
        units = self.anywhere.get(name, set())
        return next(iter(units)) if len(units) == 1 else None

    def is_documented(self, path: str, statement: range) -> bool:
        """Whether it has a documented variable besides its first, and none that its file leaves without."""
        text = " ".join(code(self.lines[path][index]) for index in statement)
        names = [name.lower() for name in re.findall(r"(?<![\w.])[a-z]\w*", text, re.IGNORECASE)]
        line = statement[0] + 1
        units = [self.unit(path, line, name) for name in names
                 if self.unit(path, line, name) or (path, name) in self.local]
        return len(units) > 1 and all(units)

    def statements(self, path: str) -> Iterator[range]:
        """Those that no preprocessor condition surrounds."""
        lines, start, depth = self.lines[path], 0, 0
        is_fixed = path.lower().endswith(".f")
        for index, line in enumerate(lines):
            depth += line.startswith("#if") - line.startswith("#endif")
            following = lines[index + 1] if index + 1 < len(lines) else ""
            if code(line).rstrip().endswith("&") or (is_fixed and re.match(r" {5}\S", following)):
                continue
            if depth == 0 and not (is_fixed and re.match(r"[cC*]", lines[start])):
                yield range(start, index + 1)
            start = index + 1


def code(line: str) -> str:
    return line.split("!")[0]


def changes_of_assignment(tree: Tree, path: str, index: int,
                          start: int) -> Iterator[tuple[str, int, int, str]]:
    text = code(tree.lines[path][index])
    for match in re.compile(rf"(?<!\*)([*/])\s*({FACTOR})(?!\s*\*\*)", re.IGNORECASE).finditer(text, start):
        yield KINDS[3], match.start(), match.end(), ""
        yield KINDS[3], match.start(), match.start() + 1, "*" if match[1] == "/" else "/"
    operand = re.compile(rf"(?<!\*)([*/])\s*({VARIABLE})(?![\w(%]|\s*\*\*)", re.IGNORECASE)
    for match in operand.finditer(text, start):
        unit = tree.unit(path, index + 1, match[2])
        if unit in ("s", "T"):
            yield KINDS[0], match.start(), match.end(), ""
        if unit not in (None, "1") and match[1] == "*":
            yield KINDS[1], match.start(), match.start() + 1, "/"


def changes_of_call(tree: Tree, path: str, index: int) -> Iterator[tuple[str, int, int, str]]:
    text = code(tree.lines[path][index])
    pattern = re.compile(rf"(?:^|[(,=&])\s*({VARIABLE})\s*(?=[,)])", re.IGNORECASE)
    arguments = [(match, unit) for match in pattern.finditer(text)
                 if (unit := tree.unit(path, index + 1, match[1]))]
    for (one, unit), (other, other_unit) in zip(arguments, arguments[1:]):
        if unit != other_unit and one[1].count(":") == other[1].count(":"):
            yield KINDS[2], one.start(1), one.end(1), other[1]


def mistakes_in(tree: Tree, path: str) -> Iterator[Mistake]:
    lines = tree.lines[path]
    for statement in tree.statements(path):
        first = code(lines[statement[0]])
        target = re.match(rf"\s*({VARIABLE})\s*=(?![=>])", first, re.IGNORECASE)
        for index in statement:
            if re.match(r"\s*call\s", first, re.IGNORECASE):
                changes = changes_of_call(tree, path, index)
            elif target and tree.unit(path, index + 1, target[1]):
                start = target.end() if index == statement[0] else 0
                changes = changes_of_assignment(tree, path, index, start)
            else:
                continue
            for kind, begin, end, text in changes:
                yield Mistake(kind, path, index, statement, lines[index][:begin] + text + lines[index][end:])


def procedure_around(lines: list[str], index: int) -> range:
    ends = [at for at, line in enumerate(lines) if PROCEDURE.match(line)]
    return range(max((at for at in ends if at < index), default=0),
                 min((at for at in ends if at > index), default=len(lines)))


def try_batch(tree: Tree, batch: list[Mistake],
              before: Counter[tuple[str, int, str]]) -> Iterator[tuple[bool, bool]]:
    """For each mistake, whether it is found at its statement, and whether in its procedure."""
    for mistake in batch:
        lines = list(tree.lines[mistake.path])
        lines[mistake.line] = mistake.text
        (tree.root / mistake.path).write_text("\n".join(lines), "latin-1")
    new = tree.places() - before
    for mistake in batch:
        (tree.root / mistake.path).write_text("\n".join(tree.lines[mistake.path]), "latin-1")
        here = [(line - 1, severity) for path, line, severity in new if path == mistake.path]
        is_exact = any(line in mistake.statement for line, _ in here)
        procedure = procedure_around(tree.lines[mistake.path], mistake.line)
        yield is_exact, is_exact or any(line in procedure and severity == "warning"
                                        for line, severity in here)


def choose(tree: Tree, before: Counter[tuple[str, int, str]],
           options: argparse.Namespace) -> list[list[Mistake]]:
    """Equally many of each kind, as far as there are places, in batches with one in a file."""
    taken = {(path, line - 1) for path, line, _ in before}
    everything = [mistake for path in sorted(tree.lines) for mistake in mistakes_in(tree, path)
                  if not any((path, line) in taken for line in mistake.statement)
                  and (not options.documented or tree.is_documented(mistake.path, mistake.statement))]
    random.Random(options.seed).shuffle(everything)
    seen: Counter[str] = Counter()
    ranked = []
    for mistake in everything:
        seen[mistake.kind] += 1
        ranked.append((seen[mistake.kind], mistake))
    batches: list[list[Mistake]] = []
    for _, mistake in sorted(ranked, key=lambda pair: pair[0])[:options.count]:
        fits = (batch for batch in batches
                if len(batch) < MOST_AT_ONCE and all(one.path != mistake.path for one in batch))
        if (batch := next(fits, None)) is None:
            batches.append([mistake])
        else:
            batch.append(mistake)
    return batches


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--count", type=int, default=200)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--missed", action="store_true", help="list the mistakes that are not found")
    parser.add_argument("--documented", action="store_true",
                        help="plant only in statements whose REAL variables are all documented")
    parser.add_argument("root", type=Path)
    parser.add_argument("arguments", nargs="*")
    options = parser.parse_args()
    checker = Path(__file__).resolve().parent.parent / "build/bin/ufort-check"
    results: dict[str, list[tuple[bool, bool]]] = {kind: [] for kind in KINDS}
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder, "tree")
        shutil.copytree(options.root, root, ignore=shutil.ignore_patterns(".git"),
                        ignore_dangling_symlinks=True, symlinks=True)
        tree = Tree(root, [str(checker), *options.arguments])
        before = tree.places()
        for batch in choose(tree, before, options):
            for mistake, result in zip(batch, list(try_batch(tree, batch, before))):
                results[mistake.kind].append(result)
                if options.missed and not result[1]:
                    original = code(tree.lines[mistake.path][mistake.line]).strip()
                    print(f"{mistake.path}:{mistake.line + 1}: {original}")
                    print(f"    -> {code(mistake.text).strip()}")
    print(f"{'':28}planted  at the statement  in the procedure")
    every = [result for found in results.values() for result in found]
    for kind, found in [*results.items(), ("all", every)]:
        exact, near = sum(one for one, _ in found), sum(one for _, one in found)
        print(f"{kind:28}{len(found):7}{exact:18}{near:18}")


if __name__ == "__main__":
    main()
