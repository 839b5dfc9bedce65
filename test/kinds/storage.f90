! The wide kinds are aligned to 16 bytes wherever they lie, and keep their values through calls.
! RUN: %run %s
module shapes
  type mixed
    integer(1) :: tag = 1
    real(16) :: q = 1/3.0_16
    character(3) :: name = 'abc'
    complex(10) :: z = (1, 2)
  end type
  real(10) :: table(2) = [0.1_10, 0.2_10], single = 0.3_10
contains
  elemental complex(16) function turned(z, by)
    complex(16), value :: z
    real(10), value :: by
    turned = z*cmplx(0, by, 16)
  end function
  subroutine look(x)
    real(10) :: x(2)
    if (x(2) /= 3) error stop 1
  end subroutine
end module

use shapes
type(mixed) :: m(3)
integer :: i, flag
real(16) :: q(4), shared, r(1000)
real(10) :: e(1000)
real(10), parameter :: constants(3) = [1, 2, 3]
common /block/ flag, shared
equivalence (q(2), bits)
integer(16) :: bits
data q /4*1.5_16/
if (storage_size(m) /= 640 .or. bits /= int(z'3fff8000000000000000000000000000', 16)) error stop 2
shared = 0.1_16
m%z%im = [1, 2, 3]
forall (i = 1:3) m(i)%q = m(4 - i)%q*i
forall (i = 1:3) m(i) = m(4 - i)
if (any(m%q /= [3, 2, 1]*(1/3.0_16)) .or. any(aimag(m%z) /= [3, 2, 1])) error stop 3
if (any(turned([(1.0_16, 2.0_16)], 2.0_10) /= (-4, 2)) .or. table(2) + single /= 0.2_10 + 0.3_10) error stop 4
call pass(constants(::2))
call random_number(r)
call random_number(e)
if (minval(r) < 0 .or. maxval(r) >= 1 .or. abs(sum(r) - 500) > 80 .or. all(r == real(r, 10))) error stop 5
if (minval(e) < 0 .or. maxval(e) >= 1 .or. abs(sum(e) - 500) > 80 .or. all(e == real(e, 8))) error stop 6
contains
  subroutine pass(x)
    real(10) :: x(:)
    call look(x)
  end subroutine
end
