"""Array assignments whose two sides overlap, directly and through pointers, EQUIVALENCE and functions."""

from random import Random

SIZE = 12
SIDE = 5

DECLARATIONS = f"""\
module state
  implicit none
  type :: pair
    integer :: tag
    integer :: part({SIZE})
    integer, allocatable :: list(:)
  end type
  integer, target :: a({SIZE}), b(-3:{SIZE - 4}), m({SIDE}, {SIDE})
  integer :: e({SIZE}), f({SIZE})
  equivalence (e(4), f(1))
  integer, pointer :: p(:)
  integer, allocatable :: grown(:)
  type(pair), target :: pairs({SIZE})
  character({SIZE}) :: text, words({SIDE})
  integer, volatile :: zero = 0
contains
  elemental integer function twist(x, y)
    integer, intent(in) :: x, y
    twist = 2*x - y
  end function
  pure function reversed(x)
    integer, intent(in) :: x(:)
    integer :: reversed(size(x))
    reversed = x(size(x):1:-1)
  end function
  pure function following(x, n)
    integer, intent(in) :: n, x(n)
    integer :: following(n - 1), i
    do i = 1, n - 1
      following(i) = x(n + 1 - i)
    end do
  end function
  pure function leading(n)
    integer, intent(in) :: n
    integer, allocatable :: leading(:)
    leading = a(:n)
  end function
  subroutine fill(seed)
    integer, intent(in) :: seed
    integer :: i
    a = [(mod(seed*i + 3, 17), i = 1, {SIZE})]
    b = [(mod(seed + i*i, 19), i = 1, {SIZE})]
    m = reshape([(mod(seed + 7*i, 23), i = 1, size(m))], shape(m))
    e = a
    f = b
    grown = a
    do i = 1, {SIZE}
      pairs(i) = pair(i + seed, a + i, b(:i - 4))
    end do
    text = 'abcdefghijklmnopqrstuvwxyz'
    words = [(text(i:) // text(:i - 1), i = 1, {SIDE})]
  end subroutine
  subroutine show()
    integer :: i
    print '(*(i0, 1x))', a, b, m, e, f, lbound(grown), grown
    print '(*(i0, 1x))', (pairs(i)%tag, sum(pairs(i)%part*(a + 1)), pairs(i)%list, i = 1, {SIZE})
    print '(*(a, 1x))', text, words
  end subroutine
end module
use state
implicit none
integer :: i, j"""


class Statements:
    def __init__(self, random: Random) -> None:
        self.random = random

    def hidden(self, number: int) -> str:
        """Sometimes known only at run time."""
        return f"zero + ({number})" if self.random.random() < 0.25 else str(number)

    def triplet(self, count: int, size: int, lower: int = 1) -> str:
        stride = self.random.choice([step for step in (1, 1, 1, 2, 3) if (count - 1) * step < size])
        first = lower + self.random.randint(0, size - 1 - (count - 1) * stride)
        last = first + (count - 1) * stride
        if self.random.random() < 0.3:
            first, last, stride = last, first, -stride
        ends = f"{self.hidden(first)}:{self.hidden(last)}"
        return ends + ("" if stride == 1 else f":{self.hidden(stride)}")

    def section(self, count: int, family: int) -> str:
        """Of rank 1. Sections of one family may share storage."""
        part = self.triplet(count, SIZE)
        line, element = self.random.randint(1, SIDE), self.random.randint(1, 2)
        order = self.random.sample(range(1, SIZE + 1), count)
        if family == 3 and count <= SIDE:
            short = self.triplet(count, SIDE)
            return self.random.choice([f"m({short}, {line})", f"m({line}, {short})"])
        return self.random.choice([
            [f"a({part})", f"a({part})", f"p({part})", f"a({order})"],
            [f"e({part})", f"f({part})"],
            [f"pairs({part})%tag", f"pairs({part})%part({element})", f"pairs({element})%part({part})"],
            [f"b({self.triplet(count, SIZE, -3)})", f"p({part})"]][family])

    def vector(self, count: int, family: int, depth: int) -> str:
        if depth == 0:
            return self.section(count, family)
        x, y = self.vector(count, family, depth - 1), self.vector(count, family, self.random.randrange(depth))
        shift = self.hidden(self.random.randint(-3, 3))
        return self.random.choice([
            x, f"({x} + {y})", f"({x} - {y}*2)", f"twist({x}, {y})", f"reversed({x})",
            f"cshift({x}, {shift})",
            f"eoshift({x}, {shift}, a(2))", f"merge({x}, {y}, {x} > {y})", f"({x} + sum({y}))",
            f"({x} - maxval({y}) + a(3) + e(5) + m(2, 2) + pairs(2)%tag)", f"({x} + leading({count}))",
            f"[{x}]", f"pack({x}, {y} > 8, {y})", f"sum(spread({x}, 1, 2), 1)",
            f"unpack({x}, {y} < 9, {y})"])

    def block(self, rows: int, columns: int) -> str:
        return f"m({self.triplet(rows, SIDE)}, {self.triplet(columns, SIDE)})"

    def matrix(self, rows: int, columns: int, depth: int) -> str:
        if depth == 0:
            return self.block(rows, columns)
        x, flipped = self.matrix(rows, columns, depth - 1), self.matrix(columns, rows, depth - 1)
        shift, dimension = self.random.randint(-2, 2), self.random.randint(1, 2)
        return self.random.choice([
            f"transpose({flipped})", f"({x} + transpose({flipped}))",
            f"reshape({flipped}, [{rows}, {columns}])",
            f"cshift({x}, {shift}, {dimension})", f"eoshift({x}, {shift}, dim={dimension})",
            f"({x} - spread({self.section(rows, 3)}, 2, {columns}))",
            f"matmul({x}, {self.block(columns, columns)})", f"({x} + {self.block(rows, columns)})"])

    def substring(self, length: int) -> str:
        first = self.random.randint(1, SIZE + 1 - length)
        return f"({self.hidden(first)}:{self.hidden(first + length - 1)})"

    def statement(self) -> list[str]:
        random = self.random
        count, family, depth = random.randint(1, SIZE), random.randrange(4), random.randrange(3)
        rows, columns = random.randint(1, SIDE), random.randint(1, SIDE)
        target, value = self.section(count, family), self.vector(count, family, depth)
        mask = f"{self.vector(count, family, 1)} > {random.randint(3, 12)}"
        other = self.section(count, family)
        return random.choice([
            [f"{target} = {value}"], [f"{target} = {value}"], [f"{target} = {value}"],
            [f"{self.block(rows, columns)} = {self.matrix(rows, columns, depth)}"],
            [f"{self.block(rows, columns)} = {self.matrix(rows, columns, depth)}"],
            [f"where ({mask}) {target} = {value}"],
            [f"where ({mask})", f"{target} = {value}", "elsewhere", f"{other} = -{target}", "end where"],
            [f"forall (i = 1:{count}, a(i) > 4) a(i) = a({count + 1} - i) + p(i)"],
            [f"forall (i = 1:{rows}, j = 1:{columns}) m(i, j) = m(j, i) - m({SIDE + 1} - i, j)"],
            [f"a(2:{count}) = following(a(1), {count})"],
            [f"pairs(:{count}) = pack(pairs({self.triplet(count, SIZE)}), .true.)"],
            [f"grown = [grown({self.triplet(count, SIZE)}), {value}]"],
            [f"grown = grown({self.triplet(count, SIZE)})*2"],
            [f"pairs({self.triplet(count, SIZE)}) = pairs({self.triplet(count, SIZE)})"],
            [f"pairs({rows}) = pair(pairs({columns})%tag, reversed(pairs({rows})%part), [{value}])"],
            [f"text{self.substring(count)} = text{self.substring(rows)} // text{self.substring(columns)}"],
            [f"words({self.triplet(rows, SIDE)}){self.substring(count)} = "
             f"words({self.triplet(rows, SIDE)}){self.substring(columns)}"]])


def generate(random: Random) -> list[str]:
    statements = Statements(random)
    lines = DECLARATIONS.splitlines()
    for _ in range(30):
        lines += [f"call fill({random.randint(1, 99)})",
                  "p => " + random.choice(["a", f"a({SIZE}:1:-1)", f"b(-3:{SIZE - 4})"]),
                  *statements.statement(), "call show()"]
    return lines + ["end"]
