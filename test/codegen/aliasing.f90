! What Fortran promises about aliasing reaches the vectorizer, which then needs no run-time checks.
! RUN: %ufort -O2 -S -emit-llvm %s -o - | FileCheck %s --implicit-check-not=found.conflict --implicit-check-not=diff.check
module kernels
  type :: fields
    real, allocatable :: u(:), v(:)
  end type
  real, allocatable :: p(:), q(:)
contains
  ! CHECK-LABEL: define {{.*}}assumed_shape(ptr noalias {{.*}}, ptr noalias
  ! CHECK: fadd {{.*}}<{{[0-9]+}} x float>
  subroutine assumed_shape(x, y)
    real :: x(:), y(:)
    x = x + y
  end subroutine

  ! CHECK-LABEL: define {{.*}}components
  ! CHECK: fadd {{.*}}<{{[0-9]+}} x float>
  subroutine components(f, n)
    type(fields) :: f
    do i = 1, n
      f%u(i) = f%u(i) + f%v(i)
    end do
  end subroutine

  ! CHECK-LABEL: define {{.*}}module_arrays
  ! CHECK: fadd {{.*}}<{{[0-9]+}} x float>
  subroutine module_arrays(n)
    do i = 1, n
      p(i) = p(i) + q(i)
    end do
  end subroutine
end module
