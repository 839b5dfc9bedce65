"""Compares the catalogue with UDUNITS-2 in both directions, and prints what disagrees."""

import itertools
import json
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

# UDUNITS rounds most sizes to seven digits, and has older values of the measured ones.
TOLERANCE = 1e-6
JULIAN = 365.25 * 86400 / 3.15569259747e7
# What docs/catalogue.md lists as different: our size over theirs, or None for another quantity.
DIFFERENCES: dict[str, float | None] = {
    **dict.fromkeys(["year", "yr", "month", "eon"], JULIAN),
    **dict.fromkeys(["cal", "calorie"], 4.184 / 4.1868),
    **dict.fromkeys(["kt", "pt", "at", "nt", "oz", "gal"]),
    "footcandle": 100,
}
# UDUNITS reads these as a prefix and something else: a nanomile, a milliphot.
ACCIDENTS = {"nmi", "mph", "dat", "Pat"}
# UDUNITS gives these 10 dB in a decade, where the field has 20.
FIELD_LEVELS = {"BV", "Bv", "BµV", "B_SPL"}
PREFIXES = ["Q", "Y", "P", "k", "da", "d", "c", "m", "µ", "n", "p", "a", "kilo", "deca", "micro"]


def run(*command: str, lines: list[str]) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, input="\n".join(lines) + "\n", capture_output=True, encoding="utf-8")


def definitions(texts: list[str]) -> list[str | None]:
    """What UDUNITS takes each for, in base units. The metres keep its prompts in step after a failure."""
    output = run("udunits2", "-U", lines=[line for text in texts for line in (text, "", "777 m", "")]).stdout
    answers = re.sub(r"You (have|want):", "", output).split(" 777 m\n")
    return [answer.strip().removesuffix(" 1") or None for answer in answers[:len(texts)]]


def calculate(expressions: list[str]) -> list[float | None]:
    result = run("ufort-units", lines=expressions)
    failed = {int(line) for line in re.findall(r"^<stdin>:(\d+): error", result.stderr, re.MULTILINE)}
    numbers = iter(float(line.split()[0]) for line in result.stdout.splitlines())
    return [None if index + 1 in failed else next(numbers) for index in range(len(expressions))]


def one(name: str) -> str:
    return json.dumps(["Quantity", 1, name], ensure_ascii=False)


def question(name: str, definition: str) -> str:
    """An expression that comes to 1 if the name means what the definition says."""
    if level := re.fullmatch(r"(?:(\S+) )?lg\(re (.*)\)", definition):
        return f'["Divide", ["UnitConvert", {one(name)}, "{level[2]}"], {10 ** float(level[1] or 1)}]'
    scale, _, zero = definition.partition(" @ ")
    if zero:
        return f'["Divide", ["UnitConvert", {one(name)}, "K"], {float(zero) + 1}] -> {scale.strip("()")}'
    if scale.startswith("-"):
        return f'["Negate", {one(name)}] -> {scale[1:]}'
    return f"{one(name)} -> {scale}"


def are_known(names: list[str]) -> list[bool]:
    values = calculate([f'["QuantityMagnitude", {one(name)}]' for name in names])
    return [value is not None for value in values]


def their_names() -> Iterator[str]:
    folder = Path(re.findall(r'Default is "(.*xml)"', run("udunits2", "-h", lines=[]).stderr)[0]).parent
    for part in ("base", "derived", "accepted", "common"):
        for element in ElementTree.parse(folder / f"udunits2-{part}.xml").iter():
            if element.tag in ("singular", "plural", "symbol") and element.text:
                yield element.text.strip()


def our_names() -> Iterator[str]:
    listing = run("ufort-units", "--catalogue", lines=[]).stdout.split("## Prefixes")[0]
    for cells in (line.split("|") for line in listing.splitlines() if "`" in line):
        names = re.findall(r"`(.*?)`", cells[1] + cells[2])
        yield from names
        if cells[5].strip():
            yield from (prefix + name for prefix in PREFIXES for name in {names[0], names[-1]})


def expected_ratio(name: str) -> float | None:
    for stem, ratio in DIFFERENCES.items():
        if name == stem or (ratio and re.fullmatch(f"({'|'.join(PREFIXES)})?{stem}s?", name)):
            return ratio
    return 1


def differs(ratio: float | None, expected: float | None) -> bool:
    return ratio != expected if ratio is None or expected is None else abs(ratio / expected - 1) > TOLERANCE


def compare_reading(names: list[str]) -> Iterator[str]:
    known = [(name, meaning) for name, meaning in zip(names, definitions(names))
             if meaning and name not in ACCIDENTS and name.removeprefix("d") not in FIELD_LEVELS | {"BZ"}]
    for (name, meaning), ratio in zip(known, calculate([question(*pair) for pair in known])):
        if differs(ratio, expected_ratio(name)):
            yield f"{name} is {meaning} in UDUNITS, and {ratio} times that here"


def compare_writing(names: list[str]) -> Iterator[str]:
    lines = [f"print '(a)', unit_name(quantity(1.0, \"{name}\"), style='cf')\n" for name in names]
    Path("names.f90").write_text("".join(lines) + "end\n", "utf-8")
    written = run("ufort", "-w", "--run", "names.f90", lines=[])
    texts = written.stdout.splitlines()
    if len(texts) != len(names):
        yield written.stderr
    meanings = definitions(texts)
    ratios = calculate([question(name, meaning or "?") for name, meaning in zip(names, meanings)])
    back = calculate([f"{one(name)} -> {text}" for name, text in zip(names, texts)])
    for name, text, meaning, ratio, again in zip(names, texts, meanings, ratios, back):
        # These are ratios and reflectivities, which convert to nothing here.
        is_opaque = name.startswith(("dBZ", "BZ", "Np", "neper", "bel", "decibel")) or name == "dB"
        if not meaning or (differs(ratio, 1) and not is_opaque) or differs(again, 1):
            yield f"{name} is written as {text}: UDUNITS reads {meaning} ({ratio}), and ufort {again}"


def disagreements() -> Iterator[str]:
    theirs = list(their_names())
    if len(theirs) < 500:
        yield "UDUNITS' database is incomplete"
    yield from (f"{name} is unknown here" for name, known in zip(theirs, are_known(theirs)) if not known)
    candidates = sorted(set(our_names()))
    ours = list(itertools.compress(candidates, are_known(candidates)))
    yield from compare_reading(sorted({*theirs, *ours}))
    yield from compare_writing(ours + ["kg m-2 s-1", "J/(kg degC)", "1e-3 kg/year", "mph/s", "µm2", "W/m2/sr",
                                       "nanometre", "decimetre"])


if __name__ == "__main__":
    sys.exit("\n".join(disagreements()) or None)
