"""Statements whose units are right, or wrong, by construction."""

from random import Random

Exponents = tuple[int, ...]

BASES = ("metre", "gram", "second")
SYMBOLS = ("m", "kg", "s")
PLAIN: Exponents = (0, 0, 0)
CONVERTED = {"inch": "metre/0.0254", "km": "metre/1000", "mm": "metre*1000", "mark": "(metre - 32)*5.0/9.0"}

FUNCTIONS = """\
contains
  elemental function times(x, y)
    unit, abstract :: a, b
    real(8), intent(in) :: x*a, y*b
    real(8), unit(a*b) :: times
    times = x*y
  end function"""


class Program:
    def __init__(self, random: Random) -> None:
        self.random = random
        self.uses_catalogue = random.random() < 0.5
        self.declarations = [f"unit :: {', '.join(BASES)}"]
        self.declarations += [f"unit :: {name} = {formula}" for name, formula in CONVERTED.items()]
        self.count = 0

    def exponents(self) -> Exponents:
        return tuple(self.random.choice([-2, -1, 0, 0, 1, 1, 2]) for _ in BASES)

    def variable(self, unit: Exponents) -> str:
        """A new one, with its factors written in a random order."""
        names = SYMBOLS if self.uses_catalogue else BASES
        factors = [(name, power) for name, power in zip(names, unit) if power]
        self.random.shuffle(factors)
        if self.uses_catalogue:
            text = '"' + " ".join(f"{name}{power}" for name, power in factors) + '"'
        else:
            text = "*".join(f"{name}**({power})" for name, power in factors)
        return self.declare("real(8)", text if factors else "", f"{self.random.uniform(1, 3):.6f}d0")

    def declare(self, type_name: str, unit: str, value: str) -> str:
        self.count += 1
        attribute = f", unit({unit})" if unit else ""
        self.declarations.append(f"{type_name}{attribute} :: v{self.count} = {value}")
        return f"v{self.count}"

    def expression(self, unit: Exponents, depth: int, is_wrong: bool = False) -> str:
        """Its value is positive. A wrong one has exactly one mistake."""
        if depth == 0:
            if not is_wrong:
                return self.variable(unit)
            other = (unit[0] + self.random.choice([-1, 1]), *unit[1:])
            alike = self.random.choice(["({} + {})", "max({}, {})"])
            return alike.format(self.variable(unit), self.variable(other))
        factor = self.exponents()
        form, first, second = self.random.choice([
            ("({} + {})", unit, unit), ("max({}, {})", unit, unit), ("sum([{}, {}])", unit, unit),
            ("({}*{})", factor, tuple(a - b for a, b in zip(unit, factor))),
            ("times({}, {})", factor, tuple(a - b for a, b in zip(unit, factor))),
            ("({}/{})", tuple(a + b for a, b in zip(unit, factor)), factor),
            ("(sqrt({})*{})", tuple(2 * a for a in unit), PLAIN),
            ("({}**2/{})", unit, unit), ("sign({}, {})", unit, factor)])
        side = self.random.randrange(2) if is_wrong else None
        return form.format(self.expression(first, depth - 1, side == 0),
                           self.expression(second, depth - 1, side == 1))

    def conversion(self) -> str:
        source, target = self.random.sample(["metre", *CONVERTED], 2)
        type_name, value, edit = self.random.choice([
            ("real(4)", f"{self.random.uniform(-99, 99):.4f}", "es17.8"),
            ("real(8)", f"{self.random.uniform(-99, 99):.12f}d0", "es25.16"),
            ("complex(8)", f"({self.random.uniform(-99, 99):.9f}d0, 0.7d0)", "2es25.16"),
            ("integer", str(self.random.randint(-999, 999)), "i0")])
        type_name += self.random.choice(["", ", parameter"])
        return f"print '({edit})', {target}({self.declare(type_name, source, value)})"


def generate(random: Random, with_mistakes: bool = False) -> list[str]:
    program = Program(random)
    lines = []
    for _ in range(25):
        unit, is_wrong = program.exponents(), with_mistakes and random.random() < 0.5
        target = program.variable(unit)
        lines.append(f"{target} = {program.expression(unit, random.randint(0, 3), is_wrong)}"
                     + ("  ! expected-error {{[unit-mismatch]}}" if is_wrong else ""))
        lines += [f"print '(es25.16)', {target}", program.conversion()]
    return [*program.declarations, *lines, *FUNCTIONS.splitlines(), "end"]
