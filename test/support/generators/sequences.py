"""Runs of array assignments that tempt the optimizer to fuse them, with dependences that may forbid it."""

from random import Random

SIZE = 40

DECLARATIONS = f"""\
module state
  implicit none
  type :: pair
    integer :: left({SIZE}), right({SIZE}), scale
  end type
  integer :: a({SIZE}), b(0:{SIZE - 1}), m({SIZE}, 3), e({SIZE}), f({SIZE}), n
  equivalence (e(2), f(1))
  integer, allocatable :: grown(:), wide(:, :)
  type(pair) :: both
contains
  subroutine fill(seed)
    integer, intent(in) :: seed
    integer :: i
    a = [(mod(seed*i + 3, 17), i = 1, {SIZE})]
    b = [(mod(seed + i*i, 19), i = 1, {SIZE})]
    m = reshape([a, b, a - b], shape(m))
    e = [b]
    f = [a]
    both = pair(b, a, seed)
    grown = [a(:{SIZE} - mod(seed, 2))]
    wide = transpose(transpose(m(:, mod(seed, 2) + 1:)))
    if (mod(seed, 5) == 0) deallocate (grown, wide)
    n = {SIZE - 2} + command_argument_count()
  end subroutine
  subroutine show()
    print '(*(i0, 1x))', a, b, m, e, f, both
    if (allocated(grown)) print '(*(i0, 1x))', lbound(grown), grown
    if (allocated(wide)) print '(*(i0, 1x))', lbound(wide), wide
  end subroutine
end module
use state
implicit none"""

WHOLE = ["a", "a", "b", "b", "m(:, 1)", "m(:, 2)", "m(:, n - 36)", "both%left", "both%right", "e", "f"]
PARTS = ["a(2:n + 1)", "a(2:n + 1)", "a(:n)", "a(3:)", "b(1:n)", "b(1:n)", "b(n:1:-1)", "m(:n, 1)",
         "m(3:, 1)"]
SCALARS = ["2", "n", "both%scale", "n", "2", "a(5)", "b(n)", "m(1, 2)", "both%left(3)"]


def run(random: Random) -> list[str]:
    if random.random() < 0.15:
        middle = random.choice(["m = wide*m", "m = wide - size(wide)", "m(:, :) = wide + m(2, 2)"])
        return ["wide = m + 1", middle, "wide = wide + m"]
    arrays = random.sample(random.choice([WHOLE, PARTS]), 4)
    lines = []
    for _ in range(random.randint(2, 5)):
        # Now and then a statement of another shape, or one that may have to allocate.
        among = arrays if random.random() < 0.9 else random.choice([WHOLE, PARTS])
        target, x, y = (random.choice(among) for _ in range(3))
        if among is arrays and arrays[0] in WHOLE and random.random() < 0.2:
            target = "grown"
            arrays.append(target)
        scalar = random.choice(SCALARS)
        value = random.choice([f"{x} + {y}", f"max({x}, {scalar}) - {y}", f"mod({x}*{scalar}, 50)", x])
        lines.append(f"{target} = {value}")
    return lines


def generate(random: Random) -> list[str]:
    lines = DECLARATIONS.splitlines()
    for _ in range(50):
        lines += [f"call fill({random.randint(1, 99)})", *run(random), "call show()"]
    return lines + ["end"]
