"""Formatted output with random descriptors and values, and input of what was written."""

from random import Random


def real_value(random: Random) -> str:
    kind = random.choice([4, 8])
    magnitude = random.choice([
        random.uniform(0, 10), random.uniform(0, 1e4), 10 ** random.uniform(-30, 30), 0.0,
        random.randint(0, 2000) / 16, 10.0 ** random.randint(-5, 8),
        10.0 ** random.randint(-3, 6) * (1 - 10 ** -random.uniform(1, 7))])
    return f"{random.choice(['', '-'])}{magnitude:.17e}_{kind}"


def real_descriptor(random: Random) -> str:
    digits = random.randint(1, 12)
    width = digits + random.randint(2, 12)
    exponent = random.choice(["", "", f"e{random.randint(1, 4)}"])
    scale = random.randint(1 - digits, digits)
    return random.choice([
        f"f{width}.{digits}", f"f{width}.0", f"f0.{digits}", f"e{width}.{digits}{exponent}",
        f"d{width}.{digits}", f"es{width}.{digits}{exponent}", f"en{width + 2}.{digits}{exponent}",
        f"g{width + 4}.{digits}{exponent}",
        f"{scale}p, e{width}.{digits}, 0p", f"{random.randint(-3, 3)}p, f{width}.{digits}, 0p",
        f"1p, g{width + 4}.{digits}, 0p"])


def item(random: Random) -> tuple[str, str]:
    """A descriptor, and a value that suits it."""
    width = random.randint(1, 12)
    least = random.choice(["", "", f".{random.randint(0, width)}"])
    kind = random.choice([1, 2, 4, 8])
    number = random.randint(-1, 1) * random.randint(0, 2 ** random.randint(0, 8 * kind - 1) - 1)
    word = "'" + "".join(random.choices("abc xyz", k=random.randint(0, 8))) + "'"
    return random.choice([
        (real_descriptor(random), real_value(random)),
        (real_descriptor(random), real_value(random)),
        (real_descriptor(random), real_value(random)),
        (f"{random.choice('iiiboz')}{random.choice([width, width, 0])}{least}", f"{number}_{kind}"),
        (random.choice(["a", f"a{width}", f"g{width}.1"]), word),
        (f"l{width}", random.choice([".true.", ".false."]))])


def control(random: Random) -> str:
    count = random.randint(1, 9)
    return random.choice([f"{count}x", f"t{count * 4}", f"tl{count}", f"tr{count}", "'|'", "sp", "ss",
                          "/", ":", "dc", "dp", "2('-')", "3hh h"])


def output(random: Random) -> list[str]:
    items = [item(random) for _ in range(random.randint(1, 4))]
    edits = ", ".join(f"{control(random)}, {edit}" if random.random() < 0.4 else edit for edit, _ in items)
    repeats = random.choice([1, 1, 2])
    text = f"('>', {random.randint(1, repeats)}({edits}, '|'))"
    values = ", ".join([value for _, value in items] * repeats)
    if random.random() < 0.5:
        return [f'print "{text}", {values}']
    return [f'form = "{text}"', f"write (*, form) {values}"]


def round_trip(random: Random) -> list[str]:
    digits, variable = random.randint(1, 17), random.choice(["single", "double"])
    reading = random.choice([f"'(f30.{digits})'", f"'(bz, e30.{digits})'", "'(2p, g30.3)'", "*"])
    return [f"write (line, '({random.choice(['e', 'es', 'd'])}30.{digits})') {real_value(random)}",
            f"read (line, {reading}) {variable}", f"print '(es25.17)', {variable}"]


def generate(random: Random) -> list[str]:
    lines = ["character(300) :: form, line", "real(4) :: single", "real(8) :: double"]
    for _ in range(80):
        lines += output(random) if random.random() < 0.8 else round_trip(random)
    return lines + ["end"]
