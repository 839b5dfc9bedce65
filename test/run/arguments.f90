! Argument association: optional and VALUE dummies, copies of sections, results whose shape or length depends on
! the arguments, and elemental references.
! RUN: %run %s
module callees
  implicit none
  type :: particle
    complex(8) :: z
    real(8) :: mass
  end type
  type :: small
    real :: x, y
    integer(2) :: tag
  end type
contains
  integer function total(a, s, n, text)
    integer, optional :: a(:), s
    integer, optional, value :: n
    character(*), optional :: text
    total = 0
    if (present(a)) total = total + packed_total(a)
    if (.not. present(a)) total = total + packed_total(a)
    if (present(s)) total = total + s
    if (present(n)) then
      n = n + 1
      total = total + n
    end if
    if (present(text)) total = total + len(text)
  end function
  integer function packed_total(a)
    integer, optional :: a(2)
    packed_total = 0
    if (present(a)) packed_total = sum(a)
  end function
  subroutine increment(a, n)
    integer :: n, a(n)
    a = a + 1
  end subroutine
  subroutine conjugate(z)
    complex(8), intent(inout) :: z(0:)
    z(1:) = conjg(z(1:))
  end subroutine
  subroutine aim(p, z)
    complex(8), pointer, intent(out) :: p(:)
    complex(8), target :: z(:)
    p => z
  end subroutine
  integer function first(p)
    integer, pointer, intent(in) :: p(:)
    first = -1
    if (associated(p)) first = p(lbound(p, 1))
  end function
  recursive function countdown(n) result(r)
    integer, intent(in) :: n
    integer :: r(n)
    if (n > 0) r = [n, countdown(n - 1)]
  end function
  elemental function bracketed(text, close) result(r)
    character(*), intent(in) :: text
    character, intent(in), optional :: close
    character(len(text) + 2) :: r
    r = '('//text//')'
    if (present(close)) r(len(r):) = close
  end function
  function bracket_all(texts, close) result(r)
    character(*), intent(in) :: texts(:)
    character, intent(in), optional :: close(:)
    character(len(texts) + 2) :: r(size(texts))
    r = bracketed(texts, close)
  end function
  elemental subroutine swap(a, b)
    integer, intent(inout) :: a, b
    integer :: t
    t = a; a = b; b = t
  end subroutine
  subroutine prefix(from, to)
    character(*), intent(in) :: from
    character(*), intent(out) :: to
    to = '> '
    to(3:) = from
  end subroutine
  subroutine clobber(from, to)
    integer :: from, to
    to = 0
    to = to + from + 1
  end subroutine
  type(small) function shifted(s, by, z)
    type(small), value :: s
    real, value :: by
    complex, value :: z
    s%x = s%x + by + aimag(z)
    shifted = s
  end function
  function middle(a) result(p)
    integer, target :: a(:)
    integer, pointer :: p(:)
    p => a(2:size(a) - 1)
  end function
end module

program arguments
  use callees
  implicit none
  integer, target :: a(6), m(2, 3)
  integer, allocatable :: none(:), no_scalar
  integer, pointer :: p(:), q(:, :)
  type(particle), target :: particles(3)
  complex(8), pointer :: z(:)
  type(small) :: s, t
  character(8) :: text
  integer :: i

  a = [1, 2, 3, 4, 5, 6]; i = 10
  if (total() /= 0 .or. total(a(2::3), 1, i, 'abc') /= 22 .or. i /= 10) error stop 1
  if (total(none, no_scalar) /= 0) error stop 2
  call increment(a(::2), 3)
  call increment(a(5), 2)
  if (any(a /= [2, 2, 4, 4, 7, 7])) error stop 3
  m = 0; p => m(2, :)
  call increment(p, 2)
  if (any([m] /= [0, 1, 0, 1, 0, 0])) error stop 4

  particles = particle((1, 2), 3)
  call conjugate(particles%z)
  call aim(z, particles(3:1:-1)%z)
  z(3) = 9
  if (any(particles%z /= [(9, 0), (1, -2), (1, -2)]) .or. any(particles%mass /= 3)) error stop 5
  if (first(a(3:)) /= 4 .or. first(null()) /= -1) error stop 6
  q(0:1, 1:3) => a; p(-2:) => q(1, :)
  if (q(0, 3) /= 7 .or. p(-1) /= 4 .or. any(middle(a) /= [2, 4, 4, 7])) error stop 7

  if (any(countdown(4) /= [4, 3, 2, 1])) error stop 8
  if (any(bracket_all(['ab', 'cd']) /= ['(ab)', '(cd)'])) error stop 9
  if (any(bracket_all(['ab', 'cd'], [']', '}']) /= ['(ab]', '(cd}'])) error stop 10
  call swap(a(:3), m(2, :))
  if (any(a(:3) /= [1, 1, 0]) .or. any(m(2, :) /= [2, 2, 4])) error stop 11

  text = 'abc'
  call prefix(trim(text), text)
  call clobber((i), i)
  if (text /= '> abc' .or. i /= 11) error stop 12
  s = small(1, 2, 3_2); t = shifted(s, 0.5, (0, 2))
  if (s%x /= 1 .or. t%x /= 3.5 .or. t%y /= 2 .or. t%tag /= 3) error stop 13
end program
