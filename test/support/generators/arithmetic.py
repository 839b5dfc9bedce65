"""Scalar expressions of every numeric kind, computed at run time and as constants.

Every operation is parenthesized and exact or correctly rounded, so all compilers must agree to the last bit.
"""

from random import Random

INTEGER_KINDS = {1: 11, 2: 181, 4: 46_000, 8: 3_000_000_000}
"""For each kind, a bound on operands that keeps a product in range."""
REAL_KINDS = (4, 8)
VARIABLES = 3


class Expressions:
    """Over the variables, or over the named constants, whose names start with `c`."""

    def __init__(self, random: Random, prefix: str) -> None:
        self.random = random
        self.prefix = prefix

    def leaf(self, letter: str, kind: int) -> str:
        return f"{self.prefix}{letter}{kind}({self.random.randint(1, VARIABLES)})"

    def integer(self, kind: int, depth: int) -> str:
        if depth <= 0:
            return self.leaf("i", kind)
        bound = INTEGER_KINDS[kind]
        a, b = self.integer(kind, depth - 1), self.integer(kind, depth - self.random.randint(1, 3))
        divisor = f"(abs({b}) + 1_{kind})" if self.random.random() < 0.6 else f"(-abs({b}) - 1_{kind})"
        other = self.random.choice(list(INTEGER_KINDS))
        rounding = self.random.choice(["int", "nint", "floor", "ceiling"])
        shift = self.random.randint(0, 3)
        value = self.random.choice([
            f"{a} + {b}", f"{a} - {b}", f"{a}*{b}", f"{a}/{divisor}", f"{a}**2_{kind}", f"-{a}",
            f"mod({a}, {divisor})", f"modulo({a}, {divisor})", f"max({a}, {b})", f"min({a}, {b})",
            f"dim({a}, {b})", f"sign({a}, {b})", f"iand({a}, {b})", f"ior({a}, {b})", f"ieor({a}, {b})",
            f"not({a})", f"shifta({a}, {shift})", f"ishft(abs({a}), {shift - 2})", f"ibits({a}, {shift}, 3)",
            f"int(popcnt({a}) + leadz({b}) + trailz({a}), {kind})",
            f"merge({a}, {b}, {self.logical(depth - 2)})",
            f"int(mod({self.integer(other, depth - 2)}, 100_{other}), {kind})",
            f"{rounding}({self.real(self.random.choice(REAL_KINDS), depth - 2)}, {kind})"])
        return f"mod({value}, {bound}_{kind})"

    def real(self, kind: int, depth: int) -> str:
        """Always within 100 of zero, and never so near it that a constant underflows."""
        if depth <= 0:
            return self.leaf("r", kind)
        a, b = self.real(kind, depth - 1), self.real(kind, depth - self.random.randint(1, 3))
        divisor = f"(abs({b}) + 0.25_{kind})"
        value = self.random.choice([
            f"{a} + {b}", f"{a} - {b}", f"{a}*{b}", f"{a}/{divisor}", f"{a}**2", f"-{a}", f"sqrt(abs({a}))",
            f"mod({a}, {divisor})", f"max({a}, {b})", f"min({a}, {b})", f"dim({a}, {b})", f"aint({a})",
            f"anint({a})", f"sign({a}, {b} + 0.001_{kind})", f"merge({a}, {b}, {self.logical(depth - 2)})",
            f"real({self.real(12 - kind, depth - 2)}, {kind})", f"{a} + {self.integer(2, depth - 2)}",
            f"aimag(cmplx({a}, {b}, {kind}) - conjg(cmplx({b}, {a}, {kind})))",
            f"scale({a}, {self.random.randint(-3, 3)})"])
        return f"(mod({value}, 99.0_{kind}) + 0.375_{kind})"

    def logical(self, depth: int) -> str:
        if depth > 0 and self.random.random() < 0.5:
            operator = self.random.choice([".and.", ".or.", ".eqv.", ".neqv.", ".and. .not."])
            return f"({self.logical(depth - 1)} {operator} {self.logical(depth - 1)})"
        return f"({self.number(depth - 1)} {self.random.choice(['<', '<=', '>', '>=', '==', '/='])} " \
               f"{self.number(depth - 1)})"

    def number(self, depth: int) -> str:
        if self.random.random() < 0.5:
            return self.integer(self.random.choice([1, 2, 4]), depth)
        return self.real(self.random.choice(REAL_KINDS), depth)


def generate(random: Random) -> list[str]:
    lines = []
    for kind, bound in INTEGER_KINDS.items():
        values = ", ".join(f"{random.randint(1 - bound, bound - 1)}_{kind}" for _ in range(VARIABLES))
        lines += [f"integer({kind}), parameter :: ci{kind}(*) = [{values}]",
                  f"integer({kind}), volatile :: i{kind}({VARIABLES}) = ci{kind}"]
    for kind in REAL_KINDS:
        values = ", ".join(f"{random.uniform(-99, 99):.9f}_{kind}" for _ in range(VARIABLES))
        lines += [f"real({kind}), parameter :: cr{kind}(*) = [{values}]",
                  f"real({kind}), volatile :: r{kind}({VARIABLES}) = cr{kind}"]

    for _ in range(40):
        expressions = Expressions(random, random.choice(["", "", "c"]))
        depth, target = random.randint(1, 4), random.randint(1, VARIABLES)
        if random.random() < 0.5:
            kind = random.choice(list(INTEGER_KINDS))
            lines += [f"i{kind}({target}) = {expressions.integer(kind, depth)}",
                      f"print '(i0)', i{kind}({target})"]
        else:
            kind = random.choice(REAL_KINDS)
            lines += [f"r{kind}({target}) = {expressions.real(kind, depth)}",
                      f"print '(es25.17)', r{kind}({target})"]
    return lines + ["end"]
