! RUN: %verify -fopenmp %s
! A private copy has its variable's unit.
unit :: metre, second
type :: trip
  real :: far*metre, long*second
end type
!$omp declare reduction(odd: real: omp_out = omp_out*omp_in) ! expected-error {{[unit-mismatch]}}
!$omp declare reduction(longest: real: omp_out = max(omp_out, omp_in))
real :: lengths(10)*metre, total*metre, step*metre, time*second, factor
!$omp parallel do reduction(+:total) private(step) reduction(*:factor)
do i = 1, 10
  step = lengths(i)
  total = total + step
  factor = factor*(step/lengths(1))
  time = step ! expected-error {{[unit-mismatch]}}
  !$omp atomic
  time = time + step ! expected-error {{[unit-mismatch]}}
end do
!$omp parallel reduction(*:total) ! expected-error {{product reduction}}
!$omp end parallel
!$omp parallel reduction(longest:total) reduction(odd:step)
!$omp end parallel
end
