! A chain of conversions is one step of plain arithmetic, which no fast-math option changes.
! RUN: %ufort -S -emit-llvm -ffast-math %s -o - | FileCheck %s
! RUN: %ufort -O2 -S -emit-llvm %s -o - | FileCheck %s --check-prefix=VECTOR
module lengths
  unit :: m, km = m/1000, mm = m*1000, inch = mm/25.4, f, c = (f - 32)*5.0/9.0
end module

! CHECK-LABEL: define {{.*}}@chain_
! CHECK: fmul double {{.*}}, 1.000000e+06
! CHECK-NOT: {{fmul|fdiv|fadd}}
! CHECK: ret void
subroutine chain(x, y)
  use lengths
  real(8) :: x*km, y*mm
  y = mm(x)
end

! Dividing by 1000 is correctly rounded, and multiplying by 0.001 is not.
! CHECK-LABEL: define {{.*}}@reciprocal_
! CHECK: fdiv float {{.*}}, 1.000000e+03
subroutine reciprocal(x, y)
  use lengths
  real :: x*m, y*km
  y = km(x)
end

! CHECK-LABEL: define {{.*}}@same_
! CHECK-NOT: {{fmul|fdiv|fadd}}
! CHECK: ret void
subroutine same(x, y)
  use lengths
  real :: x, y*m
  y = m(x)
end

! CHECK-LABEL: define {{.*}}@offset_
! CHECK: fpext float
! CHECK: fadd double {{.*}}, -3.200000e+01
! CHECK: fptrunc double
subroutine offset(x, y)
  use lengths
  real :: x*f, y*c
  y = c(x)
end

! CHECK-LABEL: define {{.*}}@fixed_point_
! CHECK: mul nsw i64 {{.*}}, 1000
! CHECK: call {{.*}}@ufort_error
subroutine fixed_point(i, j)
  use lengths
  integer :: i*m, j*mm
  j = mm(i)
end

! VECTOR-LABEL: define {{.*}}@whole_array_
! VECTOR-NOT: ufort_allocate
! VECTOR: fmul <{{[0-9]+}} x double>
! VECTOR-NOT: ufort_allocate
! VECTOR: ret void
subroutine whole_array(n, x, y)
  use lengths
  real(8) :: x(n)*mm, y(n)*inch
  y = inch(x)
end
