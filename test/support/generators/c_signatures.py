"""BIND(C) procedures with many values and structures, each written both in Fortran and in C."""

from dataclasses import dataclass
from itertools import count
from random import Random
from typing import Iterator

PROCEDURES = 25


@dataclass
class Type:
    fortran: str
    c: str
    # For each number in it: the Fortran and C expressions for that, with {} for the whole.
    leaves: list[tuple[str, str]]


def scalar(fortran: str, c: str) -> Type:
    return Type(fortran, c, [("{}", "{}")])


def pair(fortran: str, c: str) -> Type:
    return Type(fortran, c, [("{}%re", "__real__ {}"), ("{}%im", "__imag__ {}")])


FLOATS = [scalar("real(4)", "float"), scalar("real(8)", "double"), pair("complex(4)", "float _Complex"),
          pair("complex(8)", "double _Complex")]
INTEGERS = [scalar("integer(1)", "signed char"), scalar("integer(2)", "short"), scalar("integer(4)", "int"),
            scalar("integer(8)", "long")]


def structure(random: Random, name: str, known: list[Type], fortran: list[str], c: list[str]) -> Type:
    fortran.append(f"type, bind(c) :: {name}")
    c.append("typedef struct {")
    leaves = []
    for number in range(random.choice([1, 2, 2, 2, 3, 4])):
        member = random.choice([FLOATS[0]] * 5 + known)
        size = random.choice([0, 0, 0, 2, 3]) if len(member.leaves) < 3 else 0
        fortran.append(f"{member.fortran} :: m{number}" + (f"({size})" if size else ""))
        c.append(f"{member.c} m{number}" + (f"[{size}];" if size else ";"))
        for at, in_c in [(f"({i + 1})", f"[{i}]") for i in range(size)] or [("", "")]:
            leaves += [(ours.format(f"{{}}%m{number}{at}"), theirs.format(f"{{}}.m{number}{in_c}"))
                       for ours, theirs in member.leaves]
    fortran.append("end type")
    c.append(f"}} {name};")
    return Type(f"type({name})", name, leaves)


class Variable:
    def __init__(self, name: str, type: Type, by_value: bool, numbers: Iterator[int]) -> None:
        self.name, self.type, self.by_value = name, type, by_value
        self.leaves = [(ours, theirs, next(numbers) % 200 - 100) for ours, theirs in type.leaves]

    def declaration(self) -> str:
        return f"{self.type.fortran}{', value' if self.by_value else ''} :: {self.name}"

    def set_in_fortran(self) -> list[str]:
        return [f"{leaf.format(self.name)} = {number}" for leaf, _, number in self.leaves]

    def check_in_fortran(self, where: str) -> list[str]:
        return [f"if ({leaf.format(self.name)} /= {number}) error stop '{where} {self.name}'"
                for leaf, _, number in self.leaves]

    def set_in_c(self) -> list[str]:
        return [f"{self.type.c} {self.name};"] + [f"{leaf.format(self.name)} = {number};"
                                                  for _, leaf, number in self.leaves]

    def check_in_c(self, where: str, whole: str) -> list[str]:
        return [f'if ({leaf.format(whole)} != {number}) fail("{where} {self.name}");'
                for _, leaf, number in self.leaves]


def generate(random: Random) -> dict[str, list[str]]:
    module = ["module types"]
    header = ["#include <stdio.h>", "#include <stdlib.h>",
              "static void fail(const char* where) { fputs(where, stderr); exit(1); }"]
    types = FLOATS + INTEGERS
    for number in range(8):
        types.append(structure(random, f"t{number}", types[:10], module, header))
    module.append("end module")
    files = {"caller.f90": module[:], "callee.f90": module[:], "caller.c": header[:], "callee.c": header[:]}

    names = [f"p{number}" for number in range(PROCEDURES)]
    numbers = count(random.randrange(200), 7)
    for name in names:
        usual = random.choice([FLOATS, FLOATS, INTEGERS, types])
        dummies = [Variable(f"a{i}", random.choice(random.choice([usual, usual, usual, types])),
                            random.random() < 0.85, numbers)
                   for i in range(random.randint(1, 18))]
        result = Variable("r", random.choice(types), False, numbers)
        listed = ", ".join(dummy.name for dummy in dummies)
        heading = [f"function {name}({listed}) result(r) bind(c)", "use types",
                   *(variable.declaration() for variable in [*dummies, result])]
        files["callee.f90"] += [*heading, *(line for d in dummies for line in d.check_in_fortran(name)),
                                *result.set_in_fortran(), "end function"]
        files["caller.f90"] += [
            f"subroutine call_{name}", "use types", "interface", *heading, "end function", "end interface",
            *(f"{variable.type.fortran} :: {variable.name}" for variable in [*dummies, result]),
            *(line for dummy in dummies for line in dummy.set_in_fortran()),
            f"r = {name}({listed})", *result.check_in_fortran(name), "end subroutine"]

        parameters = ", ".join(f"{d.type.c}{'' if d.by_value else '*'} {d.name}" for d in dummies)
        prototype = f"{result.type.c} {name}({parameters})"
        files["callee.c"] += [
            prototype + " {",
            *(line for d in dummies for line in d.check_in_c(name, d.name if d.by_value else f"(*{d.name})")),
            *result.set_in_c(), "return r;", "}"]
        actuals = ", ".join(("" if dummy.by_value else "&") + dummy.name for dummy in dummies)
        files["caller.c"] += [prototype + ";", f"void call_{name}(void) {{",
                              *(line for dummy in dummies for line in dummy.set_in_c()),
                              f"{result.type.c} r = {name}({actuals});", *result.check_in_c(name, "r"), "}"]
    files["caller.f90"] += [*(f"call call_{name}" for name in names), "end"]
    files["caller.c"] += ["int main(void) {", *(f"call_{name}();" for name in names), "}"]
    return files
