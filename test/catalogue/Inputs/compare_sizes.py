"""Compares `ufort-units --catalogue` with the database of GNU units, and prints what disagrees."""

import subprocess
import sys
from collections.abc import Iterator

# What GNU units calls a unit, where it has another name for it or another meaning for ours.
THEIR_NAMES = {
    "rad": "radian",  # their rad is the dose
    "h": "hour",  # their h is Planck's constant
    "year": "julianyear",  # theirs is tropical; ours is the astronomers' 365.25 days
    "grad": "gon",
    "degree_east": "degree",
    "degree_north": "degree",
    "Torr": "torr",
    "Btu": "btu",
    "delta_degC": "degC",  # their degC is the difference, and tempC the reading
    "delta_degF": "degF",
}
# Measured units: ours are from CODATA 2022, and those of GNU units 2.22 from CODATA 2018.
TOLERANCES = {"Da": 2e-9, "u": 2e-9, "E_h": 1e-12}
# GNU units turns these levels into power or field ratios, which ufort refuses to choose between.
LEVELS = {"dB", "dBZ", "Np"}
# The prefixes of 2022 are newer than GNU units 2.22.
NEW_PREFIXES = {"quetta": "1e6 yotta", "ronna": "1e3 yotta", "ronto": "1e-3 yocto", "quecto": "1e-6 yocto"}
READINGS = {"degC": "tempC", "degF": "tempF"}


def run(*command: str) -> str:
    return subprocess.run(command, capture_output=True, text=True).stdout.strip()


def theirs(have: str, want: str) -> float | None:
    try:
        return float(run("env", "LC_ALL=C.UTF-8", "units", "--terse", "--digits=15", "--", have, want))
    except ValueError:
        return None


def rows(table: str) -> list[list[str]]:
    lines = [line for line in table.splitlines() if line.startswith("| `")]
    return [[cell.strip().replace("`", "") for cell in line.split("|")[1:]] for line in lines]


def check_reading(symbol: str) -> Iterator[str]:
    for value in (-40, 0, 451):
        ours = float(run("ufort-units", f"{value} {symbol}", "K").split()[0])
        if ours != theirs(f"{READINGS[symbol]}({value})", "K"):
            yield f"{value} {symbol} is {ours} K"


def check_size(names: list[str], size: str) -> Iterator[str]:
    """The first name has to be known to both. Any other is compared if GNU units has it."""
    symbol = names[0]
    size = size.replace("rad", "radian").replace("radian^2", "sr")
    others = [] if symbol in THEIR_NAMES else names[1:]
    for name in [THEIR_NAMES.get(symbol, symbol), *others]:
        ratio = theirs(name, size)
        if ratio is None and name in others:
            continue
        if ratio is None or abs(ratio - 1) > TOLERANCES.get(symbol, 1e-14):
            yield f"{name} is {size} here, and {ratio} times that in GNU units"


def disagreements() -> Iterator[str]:
    # The tables between these two are compared with UDUNITS.
    units, *_, prefixes = map(rows, run("ufort-units", "--catalogue").split("\n## "))
    if len(units) < 80 or len(prefixes) != 24:
        yield "the listing is incomplete"
    for symbols, long_names, _, size, *_ in units:
        names = symbols.split() + long_names.split()
        if names[0] in READINGS:
            yield from check_reading(names[0])
        elif names[0] not in LEVELS:
            yield from check_size(names, size)
    for symbols, long_names, *_ in prefixes:
        size = run("ufort-units", symbols.split()[0] + "mol", "mol")
        name = long_names.split()[0]
        yield from check_size([NEW_PREFIXES.get(name, name) + "mole"], size)


if __name__ == "__main__":
    sys.exit("\n".join(disagreements()) or None)
