! RUN: %run %s | FileCheck %s
program intrinsic_modules
  use, intrinsic :: iso_fortran_env, only: output_unit, int64, real64, real_kinds
  use iso_c_binding
  use ieee_arithmetic
  implicit none
  interface
    integer(c_size_t) function strlen(text) bind(c)
      import
      type(c_ptr), value :: text
    end function
  end interface
  character(4), target :: text = 'abc'//c_null_char
  real(real64) :: x(2)
  write (output_unit, '(6i3)') kind(1_int64), real_kinds, strlen(c_loc(text))
  ! CHECK: 8 4 8 10 16 3
  x = [ieee_value(1d0, ieee_quiet_nan), -1d0]
  print '(5l2)', ieee_class(x) == ieee_quiet_nan, ieee_class(x) /= ieee_negative_normal, c_associated(c_null_ptr)
  ! CHECK-NEXT: T F T F F
end
