"""Loops over columns that tempt the optimizer to take them a strip at a time, or to call them independent."""

from random import Random

LEVELS = 10

DECLARATIONS = f"""\
module state
  implicit none
  integer, parameter :: wide = 270
  real(8) :: a(-1:wide + 2, -1:{LEVELS + 2}), b(-1:wide + 2, -1:{LEVELS + 2}), square(wide, wide)
  real(8) :: top(-1:wide + 2), level(-1:{LEVELS + 2}), s, t
  complex(8) :: z(-1:wide + 2, -1:{LEVELS + 2})
  integer :: n, m
contains
  subroutine fill(seed, columns, levels)
    integer, intent(in) :: seed, columns, levels
    integer :: i
    a = reshape([(mod(seed + 7*i, 13), i = 1, size(a))], shape(a))
    b = cshift(a, 5) - 3
    square = reshape(b, shape(square), a)
    z = cmplx(a, b, 8)
    top = a(:, 1)
    level = a(2, :)
    s = 3
    t = 4
    n = columns + command_argument_count()
    m = levels + command_argument_count()
  end subroutine
  integer(8) function digest(x)
    real(8), intent(in) :: x(:)
    integer :: i
    digest = 0
    do i = 1, size(x)
      digest = ieor(ishftc(digest, 7), transfer(x(i), digest))
    end do
  end function
  subroutine show(i, k, j)
    integer, intent(in) :: i, k, j
    print '(3i4, *(1x, z0))', i, k, j, s, t, digest([a, b, top, level, square, z%re, z%im])
  end subroutine
end module
use state
implicit none
integer :: i = 0, j = 0, k = 0"""


def variable(random: Random, levels: list[str]) -> str:
    column = "i" + random.choice([""] * 25 + [" - 1", " + 1"])
    level = random.choice(levels + levels + ["1"]) + random.choice(["", "", "", " - 1", " + 1"])
    pair = [f"a({column}, {level})", f"b({column}, {level})"]
    rare = random.choice([f"level({level})", "square(i, 2)", "square(2, i)", "square(3, i)"])
    return random.choice(pair * 5 + [f"top({column})"] * 3 + ["s", "s", "t", rare])


def assignment(random: Random, levels: list[str], target: str = "") -> str:
    target = target or variable(random, levels)
    other = variable(random, levels)
    index = random.choice(["i", *levels] * 8 + ["k"])
    return f"{target} = " + random.choice([f"{target}/2 + {other}", f"{other} + {index}",
                                           f"{variable(random, levels)}/4 - {other}"])


def statements(random: Random, levels: list[str]) -> list[str]:
    kind = random.randrange(8)
    if kind > 1:
        return [assignment(random, levels)]
    target = random.choice(["", "s", "t"])
    otherwise = ["else", assignment(random, levels, target)] if kind else []
    return [f"if ({variable(random, levels)} > 4) then", assignment(random, levels, target), *otherwise,
            "end if"]


def loop(random: Random, levels: list[str]) -> list[str]:
    index = "j" if levels else "k"
    control = random.choice(["1, m", "m, 1, -1", "2, m, 2", "1, k" if levels else "1, m"])
    inner = [*levels, index]
    if random.random() < 0.3:
        target = random.choice(["s", "top(i)"])
        body = [f"{target} = {target}/2 + b(i, {index})"]
    else:
        body = [line for _ in range(random.randint(1, 3)) for line in statements(random, inner)]
    if not levels and random.random() < 0.2:
        body += loop(random, inner) + statements(random, inner)
    return [f"do {index} = {control}", *body, "end do"]


def rows(random: Random) -> list[str]:
    """One loop along columns that may be the same, or past an element that may be in its range."""
    def element(name: str) -> str:
        row = random.choice(["i"] * 8 + ["k", "k", "i - 1", "n"])
        return f"{name}({row}, {random.choice(['k', 'j', 'j', 'm'])})"

    if random.random() < 0.3:
        parts = ["real({})", "aimag({})", "{}", "{}"]
        body = [f"{element('z')} = {random.choice(parts).format(element('z'))}/2 + top(i)"
                for _ in range(random.randint(1, 3))]
    else:
        body = [f"{element('a')} = {element('a')}/2 + {element('a')}/4 + top(i)"
                for _ in range(random.randint(1, 3))]
    control = random.choice(["k + 1, n", "k + 1, n", "k, n", "1, n - 1", "n - 1, k + 1, -1", "n, k, -1"])
    return ["do k = 1, m", "j = 1 + mod(k*k, 3)", f"do i = {control}", *body, "end do", "end do"]


def concurrent(random: Random) -> list[str]:
    """Each column of `a` is one iteration's, or else each element is."""
    def source() -> str:
        return f"b(i{random.choice(['', ' - 1', ' + 1'])}, k{random.choice(['', ' - 1', ' + 1'])})"

    columns = f"i = {random.choice(['1:n', '1:n', '2:n:2', 'n:1:-1'])}"
    if random.random() < 0.5:
        body = [f"a(i, k) = a(i, k{random.choice(['', ' - 1', ' + 1'])})/2 + {source()}"
                for _ in range(random.randint(1, 3))]
        return ["block", "integer :: k", f"do concurrent ({columns})", "top(i) = 1", "do k = 1, m", *body,
                "top(i) = top(i)/2 + a(i, k)", "end do", "end do", "end block"]
    body = [f"a(i, k{random.choice(['', ' + 1'])}) = a(i, k{random.choice(['', ' + 1'])})/2 + {source()}"
            for _ in range(random.randint(1, 3))]
    return [f"do concurrent ({', '.join(random.sample([columns, 'k = 1:m:2'], 2))})", *body, "end do"]


def nest(random: Random) -> list[str]:
    if random.random() < 0.15:
        return concurrent(random)
    if random.random() < 0.25:
        return rows(random)
    if random.random() < 0.25:
        near = ["i", "i", "i - 1", "i + 1", "i + 2"]
        body = [f"a({random.choice(near)}, k{random.choice(['', '', ' + 1'])}) = "
                f"a({random.choice(near)}, k{random.choice(['', ' - 1', ' + 1'])})/2 + top(i)"
                for _ in range(random.randint(1, 3))]
        control = random.choice(["1, n", "1, n, 2", "1, n, 2", "n, 1, -2", "n, 1, -1"])
        return ["do k = 1, m", f"do i = {control}", *body, "end do", "end do"]
    body = [f"{name} = top(i) + {random.randint(1, 5)}" for name in "st" if random.random() < 0.8]
    for _ in range(random.randint(1, 2)):
        body += loop(random, []) + random.choice([[], statements(random, [])])
    return [f"do i = {random.choice(['1, n', '1, n', 'n, 1, -1'])}", *body, "end do"]


def generate(random: Random) -> list[str]:
    lines = DECLARATIONS.splitlines()
    for _ in range(40):
        sizes = f"{random.choice([0, 5, 19, 256, 263, 270])}, {random.choice([0, 3, 9, LEVELS])}"
        lines += [f"call fill({random.randint(1, 99)}, {sizes})", *nest(random),
                  "call show(i, k, j)"]
    return lines + ["end"]
