"""FORALL, DO CONCURRENT and WHERE whose masks read what their bodies store."""

from random import Random

SIZE = 6

DECLARATIONS = f"""\
module state
  implicit none
  type :: row
    integer, pointer :: view(:)
    integer, allocatable :: list(:)
  end type
  integer, target :: a({SIZE}), m({SIZE}, {SIZE}), line({2 * SIZE})
  integer :: b({SIZE})
  type(row) :: rows({SIZE})
contains
  subroutine fill(seed)
    integer, intent(in) :: seed
    integer :: i
    a = [(1 + mod(seed*i, 4), i = 1, {SIZE})]
    b = [(1 + mod(seed + i*i, 4), i = 1, {SIZE})]
    m = reshape([(1 + mod(seed + 7*i + i/5, 4), i = 1, size(m))], shape(m))
    line = [(1 + mod(seed + i, 4), i = 1, size(line))]
    do i = 1, {SIZE}
      rows(i)%view => line(i:)
      rows(i)%list = a(:1 + mod(seed + i, 4))
    end do
  end subroutine
  subroutine show()
    integer :: i
    print '(*(i0, 1x))', a, b, m, line, (size(rows(i)%list), rows(i)%list, i = 1, {SIZE})
  end subroutine
end module
use state
implicit none
integer :: i, j"""

ALL = f"i = 1:{SIZE}"
KEYS = "j = 1:4"


def scalar(random: Random) -> str:
    """Depends on i alone, so that `scalar == j` holds for at most one j."""
    at = random.choice(["i", "i", "i", f"{SIZE + 1} - i", f"1 + mod(i, {SIZE})", "2"])
    return random.choice([f"a({at})", f"a({at})", f"b({at})", f"m({at}, 2)", f"m(2, {at})", f"line({at})",
                          f"rows({at})%view(1)", f"size(rows({at})%list)"])


def vector(random: Random, indexed: bool) -> str:
    at = random.choice(["i", "i", f"{SIZE + 1} - i", "2"]) if indexed else str(random.randint(1, 2))
    return random.choice([f"m({at}, :)", f"m({at}, :)", f"m(:, {at})", "a", "b", f"a({SIZE}:1:-1)"])


def assignment(random: Random, key: str) -> str:
    target = random.choice(["a(i)", "a(i)", "b(i)", "m(i, 2)", "m(2, i)", "rows(i)%view(2)"])
    value = random.choice([f"{key} + 1", scalar(random), f"{scalar(random)} + {key}"])
    return f"{target} = {value}"


def where(random: Random, targets: list[str], key: str, indexed: bool) -> list[str]:
    def store() -> str:
        value = random.choice([f"{key} + 1", vector(random, indexed), f"{vector(random, indexed)} + a(2)"])
        return f"{random.choice(targets)} = {value}"

    body = [store() for _ in range(random.randint(1, 2))]
    if random.random() < 0.4:
        body.append(f"where ({vector(random, indexed)} > 2) {store()}")
    # With a key that varies, only its own branch is sure to store into each element once.
    if key != "j" and random.random() < 0.6:
        body += [f"elsewhere ({vector(random, indexed)} < 3)", store(), "elsewhere", store()]
    return [f"where ({random.choice([*targets, vector(random, indexed)])} == {key})", *body, "end where"]


def statement(random: Random) -> list[str]:
    keyed = f"{scalar(random)} == j"
    body = [assignment(random, "j") for _ in range(random.choice([1, 1, 2]))]
    return random.choice([
        [f"forall ({ALL}, {KEYS}, {keyed})", *body, "end forall"],
        [f"forall ({KEYS})", f"forall ({ALL}, {keyed})", *body, "end forall", "end forall"],
        [f"forall ({ALL}, {scalar(random)} > 1)", f"forall ({KEYS}, {keyed})", *body, "end forall",
         assignment(random, "1"), "end forall"],
        [f"forall ({ALL}) {assignment(random, '1')}"],
        [f"forall ({ALL}, {KEYS})", *where(random, ["m(i, :)"], "j", True), "end forall"],
        [f"forall ({ALL})", *where(random, ["m(i, :)"], "2", True), "end forall"],
        [f"forall ({KEYS})", *where(random, ["a", "b"], "j", False), "end forall"],
        where(random, ["a", "b", "m(1, :)", "m(:, 2)"], "2", False),
        [f"do concurrent ({ALL}, {scalar(random)} > 2)", f"{random.choice(['a(i)', 'm(i, 2)'])} = i",
         "end do"]])


def generate(random: Random) -> list[str]:
    lines = DECLARATIONS.splitlines()
    for _ in range(30):
        lines += [f"call fill({random.randint(1, 99)})", *statement(random), "call show()"]
    return lines + ["end"]
