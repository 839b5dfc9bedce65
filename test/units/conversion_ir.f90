! RUN: %ufort -O1 -S -emit-llvm %s -o - | FileCheck %s
module chain
  unit :: metre, mm = metre*1000, inch = mm/25.4d0, km = metre/1000, f, c = (f - 32)*5/9, k = c + 273.15
contains
  ! CHECK-LABEL: define {{.*}}one_step
  ! CHECK-NOT: {{fmul|fdiv}}
  ! CHECK: fmul double %{{.*}}, 1.000000e+06
  ! CHECK-NOT: {{fmul|fdiv}}
  ! CHECK: ret
  real(8) unit(mm) function one_step(x)
    real(8), value :: x*km
    one_step = mm(x)
  end function

  ! CHECK-LABEL: define {{.*}}divides
  ! CHECK: fdiv float %{{.*}}, 1.000000e+03
  real unit(km) function divides(x)
    real, value :: x*metre
    divides = km(x)
  end function

  ! CHECK-LABEL: define {{.*}}relabels
  ! CHECK-NOT: {{fmul|fdiv|fadd|call}}
  ! CHECK: ret
  real unit(km) function relabels(x)
    real, value :: x*metre
    relabels = km(km(unitless(x)))
  end function
end module
