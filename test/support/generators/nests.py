"""Loop nests that tempt the optimizer to interchange or jam them, with dependences that may forbid it."""

from random import Random

SIZE = 9

DECLARATIONS = f"""\
module state
  implicit none
  type :: row
    real(8), pointer :: view(:)
    real(8), allocatable :: list(:)
  end type
  real(8), target :: a(0:{SIZE + 1}, 0:{SIZE + 1}), line(0:{2 * SIZE + 2})
  real(8) :: b(0:{SIZE + 1}, 0:{SIZE + 1}), v(0:{SIZE + 1}), w(0:{SIZE + 1}), s, t
  equivalence (v(2), w(0))
  real(8) :: total, sums({SIZE}) = 0
  complex(8) :: z, c(0:{SIZE + 1})
  real(8), pointer :: p(:, :)
  type(row) :: rows({SIZE})
contains
  subroutine fill(seed)
    integer, intent(in) :: seed
    integer :: i
    a = reshape([(mod(seed + 7*i, 13), i = 1, size(a))], shape(a))
    b = transpose(a) - 3
    line = [(mod(seed + i, 5), i = 1, size(line))]
    v = a(:, 1)
    w = a(2, :)
    c = cmplx(v, w, 8)
    z = (1, 2)
    s = 3
    t = 4
    p(0:, 0:) => a({SIZE + 1}:0:-1, :)
    do i = 1, {SIZE}
      rows(i)%view(0:) => line(mod(seed*i, {SIZE}):)
      rows(i)%list = v
    end do
  end subroutine
  subroutine show(i, j)
    integer, intent(in) :: i, j
    integer :: k
    print '(2i3, *(1x, z0))', i, j, a, b, line, v, w, s, t, z, c, sums, (rows(k)%list, k = 1, {SIZE})
  end subroutine
end module
use state
implicit none
integer :: i, j"""


def near(random: Random, index: str) -> str:
    return index + random.choice([""] * 10 + [" - 1", " + 1"])


def variable(random: Random, indices: str, family: int) -> str:
    """Those of one family may share storage."""
    one, last = near(random, random.choice(indices)), near(random, indices[-1])
    both = [near(random, index) for index in (indices[0], indices[-1])]
    random.shuffle(both)
    pair = ", ".join(both)
    return random.choice([
        ["s", "t", f"b({pair})"], ["z%re", "z%im", "s"], [f"a({pair})", f"a({pair})", f"p({pair})"],
        [f"v({one})", f"w({one})"], [f"c({one})%re", f"c({one})%im"],
        [f"rows({indices[0]})%view({last})"] * 5 + [f"rows(2)%view({one})"],
        [f"rows({indices[0]})%list({last})", "t"]][family])


def assignment(random: Random, indices: str, family: int) -> str:
    target = variable(random, indices, family)
    other = random.choice([variable(random, indices, family), f"b({indices[-1]}, {indices[0]})"])
    return random.choice([
        f"{target} = {target}/2 + {other}", f"{target} = {target}/2 + {other}", f"{target} = {other} + 1",
        f"{target} = {indices[0]}",
        f"z = cmplx({other}, {indices[0]}, 8)" if family == 1 else f"{target} = {target}*2 - {other}"])


def nest(random: Random) -> list[str]:
    outside = random.randrange(7)
    inside = random.choice([outside, random.randrange(7)])

    def some(indices: str, counts: list[int]) -> list[str]:
        family = outside if indices == "j" else inside
        return [assignment(random, indices, family) for _ in range(random.choice(counts))]

    def control(index: str) -> str:
        return f"do {index} = " + random.choice([f"1, {SIZE}", f"1, {SIZE}", f"{SIZE}, 1, -1"])

    around = random.choice([[0], [0, 1, 2, 3], [3]])
    before, body, after = some("j", around), some("ji", [1, 1, 2]), some("j", around)
    if outside == 1:
        parts = random.sample(["z%re", "z%im"], 2)
        before = [f"{parts[0]} = j", f"t = {parts[1]}", "z = cmplx(t, j, 8)"]
        random.shuffle(before)
    # A running sum is what makes a jam pay.
    if random.random() < 0.6:
        total = random.choice(["total", "total", "sums(j)", "v(j)"])
        before, after = [*before, f"{total} = 0"], [*after, f"sums(j) = {total}"]
        body.append(f"{total} = {total} + {variable(random, 'ji', random.choice([inside, outside]))}")
    return [control("j"), *before, control("i"), *body, "end do", *after, "end do"]


def generate(random: Random) -> list[str]:
    lines = DECLARATIONS.splitlines()
    for _ in range(60):
        lines += [f"call fill({random.randint(1, 99)})", *nest(random), "call show(i, j)"]
    return lines + ["end"]
