! Calls without an interface are compared with the definitions that are in the file.
! RUN: %verify %s
! RUN: not %ufort -fsyntax-only -fallow-argument-mismatch --verify %s 2> tolerated
! RUN: FileCheck %s < tolerated
! CHECK: warning{{.*}}disagrees with the definition of 'store'
real :: v(3)
call store(1.0, v(2))
call store(1, v)  ! expected-error {{argument 'x' is real, but this is integer}}
call store(1.0)  ! expected-error {{the number of arguments is 2, not 1}}
call store(1.0, 2.0)  ! expected-error {{real array of rank 1, but this is real}}
x = half(1d0)  ! expected-error {{it returns real(8), but here it is real}}
call modern(v)  ! expected-error {{its argument 'v' has assumed shape}}
end

subroutine store(x, v)
  real :: v(*)
  v(1) = x
end

real(8) function half(x)
  real(8) :: x
  half = x/2
end

subroutine modern(v)
  real :: v(:)
end
