! RUN: %verify %s -finfer-units
! A local takes a new unit when it is replaced, and an array has one for each slot.
subroutine scratch(x, t, c)
  real, unit("m") :: x
  real, unit("s") :: t
  logical :: c
  real :: work, row(3)
  work = x
  x = work
  work = t
  t = work
  do i = 1, 3
    row(i) = x
  end do
  x = sum(row)
  do i = 1, 3
    row(i) = t
  end do
  t = sum(row)
  read *, work
  x = work
  if (c) then
    work = t
    t = work
  end if
  work = x
  if (c) work = 0
  t = work  ! expected-error {{cannot assign m to 't'}}
  if (c) then
    other = x
  else
    other = x/t  ! expected-error {{cannot assign m/s to 'other', which is in m}}
  end if
  x = other
end subroutine

subroutine slots(tracer, state, i_heat, i_age, x, t)
  integer :: i_heat, i_age
  real :: tracer(:, :), state(6)
  real, unit("m") :: x
  real, unit("s") :: t
  tracer(i_heat, :) = x
  tracer(i_age, :) = t
  state(1:3) = x
  state(4:6) = x/t
  x = sum(state(4:6))*t
  x = tracer(i_age, 1)  ! expected-error {{cannot assign s to 'x'}}
end subroutine

subroutine declared_slots(tracer, x)
  integer, parameter :: i_heat = 2
  != unit(K) :: tracer(i_heat, :)
  real :: tracer(3, 4)
  real, unit("m") :: x
  x = tracer(1, 1)
  x = tracer(2, 1)  ! expected-error {{cannot assign K to 'x'}}
end subroutine

subroutine scaled_in_place(v, t, x)
  real, unit("m/s") :: v
  real, unit("s") :: t
  real, unit("m") :: x
  work = v
  call times(work, t)
  x = work
  v = work  ! expected-error {{cannot assign m to 'v'}}
contains
  subroutine times(a, b)
    a = a*b
  end subroutine
end subroutine

subroutine integers(t, a, x)
  integer, unit("s") :: t
  real :: a(10)
  real, unit("m") :: x
  later = t + 1
  a(n) = 0
  x = later  ! expected-error {{cannot assign s to 'x'}}
  x = n      ! expected-error {{cannot assign a unitless value}}
  x = t      != unit ignore
  != unit ignore: an old formula
  x = t + &
      t
end subroutine
