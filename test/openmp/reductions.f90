! RUN: rm -rf parts && split-file %s parts && %ufort -fopenmp -c parts/module.f90
! RUN: %run -fopenmp parts/main.f90 module.o | FileCheck %s
! CHECK:      55 -55 3628800 10 1 240 15 11
! CHECK-NEXT: T F F T 55.0 10.0 -1.0
! CHECK-NEXT: 4 3 3 | 18 22 15 | 55
! CHECK-NEXT: 1 10 55 55 | j
! CHECK-NEXT: 9 8 7

!--- module.f90
module spans
  implicit none
  private :: widen
  type :: span
    integer :: low = huge(0), high = -huge(0)
  end type
  type :: tally
    integer, allocatable :: counts(:)
  end type
  !$omp declare reduction(cover: span: widen(omp_out, omp_in))
  !$omp declare reduction(+: tally: omp_out%counts = omp_out%counts + omp_in%counts) &
  !$omp   initializer(omp_priv = tally(0*omp_orig%counts))
  !$omp declare reduction(best: integer: keep_best(omp_out, omp_in))
contains
  ! It takes the whole array, not each element.
  subroutine keep_best(a, b)
    integer :: a(:), b(:)
    if (b(1) > a(1)) a = b
  end subroutine

  subroutine widen(a, b)
    type(span), intent(inout) :: a
    type(span), intent(in) :: b
    a = span(min(a%low, b%low), max(a%high, b%high))
  end subroutine
end module

!--- main.f90
use spans
implicit none
!$omp declare reduction(latest: character(*): omp_out = max(omp_out, omp_in))
integer :: i, plus, minus, times, most, least, both, either, parity, bins(0:2)
integer, allocatable :: sums(:)
integer, target :: pointee
integer, pointer :: p
logical :: every, some, same, differ
real :: top
complex(8) :: z
type(span) :: range
type(tally) :: votes
character :: letter

plus = 0; minus = 0; times = 1; most = -5; least = 50; both = 255; either = 0; parity = 0
every = .true.; some = .false.; same = .true.; differ = .false.; top = -9; z = 0
!$omp parallel do num_threads(4) reduction(+:plus, z) reduction(-:minus) reduction(*:times) &
!$omp reduction(max:most, top) reduction(min:least) reduction(iand:both) reduction(ior:either) &
!$omp reduction(ieor:parity) reduction(.and.:every) reduction(.or.:some) reduction(.eqv.:same) reduction(.neqv.:differ)
do i = 1, 10
  plus = plus + i; minus = minus - i; times = times*i; most = max(most, i); least = min(least, i)
  both = iand(both, not(i)); either = ior(either, i); parity = ieor(parity, i)
  every = every .and. i > 0; some = some .or. i > 10; same = same .eqv. i /= 3; differ = differ .neqv. i == 3
  z = z + cmplx(i, 1); top = max(top, -real(i))
end do
print '(*(i0, 1x))', plus, minus, times, most, least, both, either, parity
print '(4(l1, 1x), *(f0.1, 1x))', every, some, same, differ, z, top

bins = 0; sums = [0, 0, 0]; pointee = 0; p => pointee
!$omp parallel num_threads(3) reduction(+:bins)
!$omp do reduction(+:sums, p)
do i = 1, 10
  bins(mod(i - 1, 3)) = bins(mod(i - 1, 3)) + 1
  sums(mod(i, 3) + 1) = sums(mod(i, 3) + 1) + i
  p = p + i
end do
!$omp end parallel
print '(2(3(i0, 1x), "| "), i0)', bins, sums, pointee

votes = tally([0, 0]); letter = 'a'
!$omp parallel do num_threads(3) reduction(cover:range) reduction(+:votes) reduction(latest:letter)
do i = 1, 10
  range = span(min(range%low, i), max(range%high, i))
  votes%counts = votes%counts + i
  letter = max(letter, achar(96 + i))
end do
print '(4(i0, 1x), "| ", a)', range, votes%counts, letter

bins = 0
!$omp parallel do num_threads(3) reduction(best:bins)
do i = 1, 9
  bins = [i, 17 - i, 16 - i]
end do
print '(*(i0, 1x))', bins
end
