! Loop nests that look as if they could be jammed or interchanged, and cannot.
! RUN: %run %s
program nests
  implicit none
  type :: view
    real, pointer :: p(:)
  end type
  type(view) :: views(8)
  real, target :: line(24)
  real :: a(8, 8), r(8), expected(24), s, t
  complex :: z
  integer :: i, j
  integer, volatile :: k

  ! A store to one part leaves the other as the last trip set it.
  a = 1
  z = (0, 100)
  do j = 1, 8
    z%re = j
    s = aimag(z)
    z = cmplx(0, j)
    t = 0
    do i = 1, 8
      t = t + a(i, j)*s
    end do
    r(j) = t
  end do
  if (any(r /= [800, 8, 16, 24, 32, 40, 48, 56])) error stop 1

  ! One subscript is different elements through different pointers.
  do j = 1, 8
    views(j)%p => line(j:)
  end do
  line = 1
  expected = 1
  do j = 1, 8
    t = 0
    do i = 1, 8
      views(j)%p(i) = 2*views(j)%p(i) + j
      t = t + a(i, j)
    end do
    r(j) = t
  end do
  do j = 1, 8
    do i = 1, 8
      k = j - 1 + i
      expected(k) = 2*expected(k) + j
    end do
  end do
  if (any(line /= expected)) error stop 2
end program
