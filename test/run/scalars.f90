! The intrinsic operations on values that are not known at compile time, and the constructs that test them.
! RUN: %run %s
program scalars
  implicit none
  integer :: two, i, n
  integer(1) :: tiny_one
  integer(8) :: wide
  real(8) :: x
  complex(8) :: z, w
  character(4) :: s
  logical(1) :: flag

  two = 2 + command_argument_count()
  if (any([two**10, two**(-two), (1 - two)**(-1 - two), 3**two, (two - 2)**0, -7/two] /= [1024, 0, -1, 9, 1, -3])) error stop 1
  wide = two; x = two
  if (wide**40 /= 1099511627776_8 .or. x**(-two) /= 0.25 .or. x**(-3) /= 0.125 .or. x**wide /= 4) error stop 2
  if (abs(x**0.5d0 - sqrt(2d0)) > 1d-15) error stop 3
  z = cmplx(two, 1, 8); w = cmplx(1, -two, 8)
  if (z*w /= (4, -3) .or. z/w /= (0, 1) .or. w/z /= (0, -1) .or. z**two /= (3, 4) .or. -z + 1 /= (-1, -1)) error stop 4
  if (abs(z**w - exp(w*log(z))) > 1d-14 .or. abs(z**(-two)*(3, 4) - 1) > 1d-15) error stop 5
  z = z*1d300
  if (abs(z/z - 1) > 1d-15) error stop 6
  z%im = 5; i = z%im + 0.9; tiny_one = -two; wide = tiny_one; flag = i == 5
  if (.not. flag .or. wide /= -2 .or. (flag .neqv. .true.)) error stop 7

  s = 'abcdef'(two:)
  if (s /= 'bcde' .or. s(:1) /= 'b   ' .or. s(3:two) /= '' .or. .not. s < 'bcdf' .or. s(:3) >= s) error stop 8
  s(two:) = s
  if (s /= 'bbcd') error stop 9

  n = 0
  do i = -1, 12
    select case (i)
    case (:0);       n = n + 1
    case default;    n = n + 10
    case (2, 4:6);   n = n + 100
    case (11:);      n = n + 1000
    end select
  end do
  if (n /= 2462) error stop 10
  select case (s(3:))
  case ('a':'cc', 'ce':); error stop 11
  end select
  select case (flag)
  case (.false.); error stop 12
  end select

  n = 0
  outer: do
    named: if (n < 100) then
      do while (.true.)
        n = n + 1
        if (n == 2) cycle outer
        if (n == 4) exit named
        if (n == 15) exit outer
      end do
    end if named
    n = n + 10
  end do outer
  if (n /= 15) error stop 13
  do i = two, 1
    error stop 14
  end do
  if (i /= 2) error stop 15
end program
