! RUN: %verify %s
subroutine s(far, span)
  type t
    real :: fixed[*]           ! expected-error {{must be ALLOCATABLE, because it is a component}}
  end type
  real :: far[2, *]*"m", span*"s", plain(3)
  real :: local[*]             ! expected-error {{must be ALLOCATABLE, saved or a dummy argument}}
  real, save :: as_in_c[3]     ! expected-error {{the last upper cobound must be '*'}}
  real, allocatable :: a[:], b[*]  ! expected-error {{must be a bare ':'}}
  real, pointer :: p[:]        ! expected-error {{cannot be both a coarray and POINTER}}
  span = far[1, 1]             ! expected-error {{[unit-mismatch]}}
  far[1] = 0                   ! expected-error {{has corank 2}}
  far[1:2, 1] = 0              ! expected-error {{a cosubscript is one integer}}
  plain[1] = 0                 ! expected-error {{subscripts go in parentheses}}
  allocate (a)                 ! expected-error {{needs cobounds}}
  allocate (a[2])              ! expected-error {{the last upper cobound must be '*'}}
  print *, lcobound(plain)     ! expected-error {{must be a coarray}}
  print *, ucobound(far, 3)    ! expected-error {{from 1 to 2}}
  call take(plain(1))          ! expected-error {{is a coarray, but this is not}}
  lock (span)                  ! expected-error {{type(lock_type)}}
  fail image (1)               ! expected-error {{takes no arguments}}
  print *, team_number()       ! expected-error {{teams of images}}
contains
  pure subroutine take(x)
    real, intent(in) :: x[*]
    sync all                   ! expected-error {{SYNC ALL cannot be in a pure procedure}}
  end subroutine
end
