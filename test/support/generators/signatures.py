"""External procedures with every kind of dummy and result, some called through a dummy procedure.

gfortran 12 disagrees with itself on a character dummy before one that is OPTIONAL and VALUE, on a variable
for a character VALUE dummy, and on a deferred length if the dummy is OPTIONAL or the result is an array or a
string. None of these is generated.
"""

from dataclasses import dataclass, field
from random import Random

PROCEDURES = 20

MODULE = """\
module types
  implicit none
  type :: small
    real :: x
    integer :: n
  end type
  type :: large
    real(8) :: x
    integer :: n
    real(8) :: y
  end type
  interface operator(/=)
    module procedure small_differs, large_differs
  end interface
  private :: small_differs, large_differs
contains
  elemental logical function small_differs(a, b)
    type(small), intent(in) :: a, b
    small_differs = a%x /= b%x .or. a%n /= b%n
  end function
  elemental logical function large_differs(a, b)
    type(large), intent(in) :: a, b
    large_differs = a%x /= b%x .or. a%n /= b%n .or. a%y /= b%y
  end function
end module"""

NUMBERS = ["integer(1)", "integer(2)", "integer", "integer(8)", "real", "real(8)", "complex", "complex(8)"]
STRUCTURES = ["type(small)", "type(large)"]
TEXTS = ["character(1)", "character(3)", "character(11)", "character(20)"]


def constant(type: str, n: int) -> str:
    if type in TEXTS:
        return "'" + "".join(chr(ord("a") + (n + i) % 26) for i in range(int(type[10:-1]))) + "'"
    if type in STRUCTURES:
        return f"small({n}, {n + 1})" if "small" in type else f"large({n}, {n + 1}, {n + 2})"
    kind = type[-2] if type.endswith(")") else "4"
    return f"({n}._{kind}, -1._{kind})" if "complex" in type else f"{n}{'.' if 'real' in type else ''}_{kind}"


@dataclass
class Part:
    """What one dummy or result adds to the two sides. `@` stands for its name, and `FAIL` stops."""
    declaration: str
    actual: str = "@"
    locals: list[str] = field(default_factory=list)
    before: list[str] = field(default_factory=list)
    callee: list[str] = field(default_factory=list)
    after: list[str] = field(default_factory=list)


def optional(random: Random, part: Part) -> Part:
    declaration = part.declaration.replace(" ::", ", optional ::")
    if random.random() < 0.5:
        return Part(declaration, "", callee=["if (present(@)) FAIL"])
    return Part(declaration, part.actual, part.locals, part.before,
                ["if (.not. present(@)) FAIL", *part.callee], part.after)


def filled(name: str, values: list[str], lower: int = 1) -> list[str]:
    """Of a 2 by 2 array."""
    return [f"{name}({lower + i % 2}, {1 + i // 2}) = {value}" for i, value in enumerate(values)]


def checked(name: str, values: list[str], lower: int = 1) -> list[str]:
    return [f"if (any(shape({name}) /= 2) .or. lbound({name}, 1) /= {lower}) FAIL",
            *(f"if ({name}({lower + i % 2}, {1 + i // 2}) /= {value}) FAIL"
              for i, value in enumerate(values))]


def array_dummy(random: Random, type: str, old: list[str], new: list[str]) -> Part:
    spelled = "character(*)" if type in TEXTS and random.random() < 0.5 else type
    rows = random.choice([(1, 2), (1, 3), (3, 1)])
    section = f"@_all({rows[0]}:{rows[1]}:{rows[1] - rows[0]}, 2:3)"
    places = [f"@_all({row}, {column})" for column in (2, 3) for row in rows]
    whole = [f"{type}, target :: @_all(3, 3)"]
    fill = [f"{place} = {value}" for place, value in zip(places, old)]
    changed = [f"if ({place} /= {value}) FAIL" for place, value in zip(places, new)]
    held = random.choice([type, "character(:)"]) if type in TEXTS else type
    allocation = f"allocate ({type + ' :: ' if held != type else ''}@(%d:%d, 2))"
    return random.choice([
        Part(f"{spelled}{random.choice(['', '', ', target', ', contiguous'])} :: @(:, :)", section, whole,
             fill, checked("@", old) + filled("@", new), changed),
        Part(f"{type}, pointer :: @(:, :)", "@", [*whole, f"{type}, pointer :: @(:, :)"],
             [*fill, f"@(4:, 1:) => {section}"],
             [*checked("@", old, 4), *filled("@", new, 4), "allocate (@(4:5, 2))", *filled("@", old, 4)],
             [*changed, *checked("@", old, 4)]),
        Part(f"{held}, allocatable :: @(:, :)", "@", [f"{held}, allocatable :: @(:, :)"],
             [allocation % (0, 1), *filled("@", old, 0)],
             [*checked("@", old, 0), "deallocate (@)", allocation % (3, 4), *filled("@", new, 3)],
             checked("@", new, 3)),
        Part(f"{type}, allocatable, intent(out) :: @(:, :)", "@", [f"{type}, allocatable :: @(:, :)"],
             ["allocate (@(1, 1))"], ["if (allocated(@)) FAIL", "allocate (@(2, 2))", *filled("@", new)],
             checked("@", new))])


def dummy(random: Random, may_be_text: bool, may_be_deferred: bool) -> Part:
    type = random.choice(NUMBERS + STRUCTURES + (TEXTS if may_be_text else []))
    old, new = ([constant(type, random.randrange(100)) for _ in range(4)] for _ in range(2))
    is_old, is_new = f"if (@ /= {old[0]}) FAIL", f"if (@ /= {new[0]}) FAIL"
    by_value = Part(f"{type}, value :: @", old[0], callee=[is_old, f"@ = {new[0]}"])
    if random.random() < 0.4:
        return optional(random, by_value) if type in NUMBERS and random.random() < 0.4 else by_value

    parts = [Part(f"{type} :: @", "@", [f"{type} :: @"], [f"@ = {old[0]}"], [is_old, f"@ = {new[0]}"],
                  [is_new]),
             Part(f"{type}, allocatable, intent(out) :: @", "@", [f"{type}, allocatable :: @"],
                  ["allocate (@)"], ["if (allocated(@)) FAIL", "allocate (@)", f"@ = {new[0]}"], [is_new]),
             array_dummy(random, type, old, new), array_dummy(random, type, old, new)]
    if type in TEXTS and may_be_deferred:
        text = f"character(:), {random.choice(['allocatable', 'pointer'])} :: @"
        parts += 2 * [Part(text, "@", [text], [f"allocate (@, source={old[0]})"],
                           [is_old, "deallocate (@)", "allocate (@, source='changed')"],
                           ["if (len(@) /= 7 .or. @ /= 'changed') FAIL"])]
    part = random.choice(parts)
    return optional(random, part) if random.random() < 0.25 and "(:)," not in part.declaration else part


def result(random: Random) -> Part:
    """Its `actual` is the statement that takes the result, without the reference."""
    type = random.choice(NUMBERS + STRUCTURES + TEXTS)
    values = [constant(type, random.randrange(100)) for _ in range(4)]
    held = random.choice([type, "character(:)"]) if type in TEXTS else type
    spec = f"{type} :: " if held != type else ""
    is_right = [f"if (@ /= {values[0]}) FAIL"]
    corners = [f"if (@({1 + i % 2 * 2}, {1 + i // 2}) /= {value}) FAIL" for i, value in enumerate(values)]
    return random.choice([
        Part(f"{type} :: @", "@ =", [f"{type} :: @"], [], [f"@ = {values[0]}"], is_right),
        Part(f"{held}, {random.choice(['allocatable', 'pointer'])} :: @", "@ =", [f"{type} :: @"], [],
             [f"allocate ({spec}@)", f"@ = {values[0]}"], is_right),
        Part(f"{type} :: @(2, 2)", "@(::2, :) =", [f"{type} :: @(3, 2)"], [], filled("@", values), corners),
        Part(f"{type} :: @(0:n - 1, n)", "@ =", [f"{type} :: @(2, 2)"], [], filled("@", values, 0),
             checked("@", values)),
        Part(f"{held}, {random.choice(['allocatable', 'pointer'])} :: @(:, :)", "@ =",
             [f"{type} :: @(2, 2)"], [], [f"allocate ({spec}@(2, 2))", *filled("@", values)],
             checked("@", values))])


def procedure(random: Random, name: str, caller: list[str], callee: list[str]) -> None:
    count = random.randint(0, 11)
    returned = result(random)
    is_plain = returned.declaration.endswith("@") and not returned.declaration.startswith("character")
    parts = {f"a{i}": dummy(random, i >= count // 2, is_plain) for i in range(count)}
    # Those that would come after a character dummy lose their OPTIONAL.
    texts = [i for i, part in enumerate(parts.values()) if part.declaration.startswith("character")]
    for i, (key, part) in enumerate(list(parts.items())):
        if texts and i > texts[0] and "value, optional" in part.declaration:
            del parts[key]
    names = ", ".join(["n", *parts])
    actuals = ", &\n".join(["2", *(f"{key}={part.actual.replace('@', key)}" for key, part in parts.items()
                                   if part.actual)])
    parts["r"] = returned

    def lines(which: str) -> list[str]:
        return [line.replace("@", key).replace("FAIL", f"error stop '{name} {key}'")
                for key, part in parts.items() for line in getattr(part, which)]

    def heading(called: str) -> list[str]:
        return [f"function {called}({names}) result(r)", "use types", "integer, intent(in) :: n",
                *(part.declaration.replace("@", key) for key, part in parts.items())]

    def interface(called: str) -> list[str]:
        return ["interface", *heading(called), "end function", "end interface"]

    body = [*heading(name), *lines("callee"), "end function"]
    call = [*lines("locals"), *lines("before"), f"{parts['r'].actual.replace('@', 'r')} {name}({actuals})",
            *lines("after")]
    way = random.choice(["direct", "direct", "external", "module", "internal"])
    if way == "direct":
        callee += body
        caller += [f"subroutine call_{name}", "use types", *interface(name), *call, "end subroutine"]
        return
    # The other file passes its procedure to this one, which calls it.
    caller += [f"subroutine take_{name}({name})", "use types", *interface(name), *call, "end subroutine"]
    opening, passing = f"subroutine call_{name}", f"call take_{name}({name})"
    if way == "external":
        callee += [*body, opening, *interface(name), passing, "end subroutine"]
    elif way == "module":
        callee += [f"module of_{name}", "contains", *body, "end module", opening, f"use of_{name}", passing,
                   "end subroutine"]
    else:
        callee += [opening, passing, "contains", *body, "end subroutine"]


def generate(random: Random) -> dict[str, list[str]]:
    # Each file has a module of its own, with the same types.
    caller: list[str] = MODULE.splitlines()
    callee: list[str] = MODULE.splitlines()
    names = [f"p{number}" for number in range(PROCEDURES)]
    for name in names:
        procedure(random, name, caller, callee)
    caller += [*(f"call call_{name}" for name in names), "end"]
    return {"caller.f90": caller, "callee.f90": [line.replace("types", "same_types") for line in callee]}
