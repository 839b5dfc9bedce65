! List-directed, namelist and unformatted I/O give back the very same wide numbers.
! RUN: %run %s | FileCheck %s
implicit none
type pair
  real(10) :: e
  complex(16) :: z
end type
real(16) :: q(200), q2(200)
real(10) :: e(200), e2(200)
integer(16) :: n = -huge(1_16)
type(pair) :: p
character(20000) :: text
integer :: i
namelist /group/ p, n
call random_number(q)
q = [(scale(q(i), 163*(i - 101)), i = 1, 200)]
e = real(q, 10)
write (text, *) q, e
read (text, *) q2, e2
if (any(q /= q2) .or. any(e /= e2)) error stop 1
open (10, status='scratch', form='unformatted', convert='swap')
write (10) q, e, n, cmplx(q(1), q(2), 16)
rewind (10)
read (10) q2, e2, n, p%z
if (any(q /= q2) .or. any(e /= e2) .or. n /= -huge(n) .or. p%z%im /= q(2)) error stop 2

print *, 0.1_16, 0.1_10, 1/3.0_16, 1/3.0_10, huge(q)
! CHECK: 0.1 0.1 0.3333333333333333333333333333333333 0.33333333333333333334 1.189731495357231765085759326628007E+4932
text = '&group p = 0.7, (1e-4000, 2) n = 100000000000000000000 /'
read (text, group)
write (*, group)
! CHECK: P%E=0.7,
! CHECK-NEXT: P%Z=(1.0E-4000,2.0),
! CHECK-NEXT: N=100000000000000000000,
write (text, '(ex0.0, 1x, ex0.0)') 0.1_16, 0.1_10
read (text, *) q(1), e(1)
print *, trim(text), q(1), e(1)
! CHECK: 0X1.999999999999999999999999999AP-4 0X1.999999999999999AP-4 0.1 0.1
end
