! Valid code that is unlikely to compute what its author expects.
! RUN: %verify %s -Wall -Wconversion-extra -Wimplicit-save
! RUN: %ufort -fsyntax-only -Werror %s
subroutine surprises(i, n, x, precise, z, word)
  real(8) :: precise
  complex :: z
  character(3) :: word
  integer :: calls = 0          ! expected-warning {{'calls' gets this value once, and not at each call}}
  integer, save :: total = 0
  total = total + calls
  precise = 3.14159265358979    ! expected-warning {{keeps about 7 digits before it is widened}}
  precise = 0.1                 ! expected-warning {{0.1 is rounded to single precision}}
  precise = 0.25
  x = 1/3                       ! expected-warning {{1/3 divides integers, so it is 0}}
  x = i/n                       ! expected-warning {{i/n divides integers, so its fraction is lost}}
  x = real(i/n) + n/2
  i = x                         ! expected-warning {{converting real to integer drops the fraction}}
  i = 1e6
  x = z                         ! expected-warning {{drops the imaginary part}}
  x = precise                   ! expected-warning {{loses precision}}
  word = 'metre'                ! expected-warning {{cut to 3 characters, which loses 're'}}
  word = 'm    '
  do i = 10, 1                  ! expected-warning {{this loop never runs}}
  end do
end
