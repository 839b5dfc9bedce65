! IEEE classification, inquiry and value functions. Exception flags and rounding modes are not provided.
module ieee_arithmetic
  implicit none
  private :: ufort_same_ieee_class, ufort_other_ieee_class

  ! The numbers are those of IeeeClass in sema/typed/intrinsic.h.
  type :: ieee_class_type
    integer, private :: number
  end type
  type(ieee_class_type), parameter :: &
    ieee_other_value = ieee_class_type(0), &
    ieee_signaling_nan = ieee_class_type(1), &
    ieee_quiet_nan = ieee_class_type(2), &
    ieee_negative_inf = ieee_class_type(3), &
    ieee_negative_normal = ieee_class_type(4), &
    ieee_negative_subnormal = ieee_class_type(5), &
    ieee_negative_denormal = ieee_negative_subnormal, &
    ieee_negative_zero = ieee_class_type(6), &
    ieee_positive_zero = ieee_class_type(7), &
    ieee_positive_subnormal = ieee_class_type(8), &
    ieee_positive_denormal = ieee_positive_subnormal, &
    ieee_positive_normal = ieee_class_type(9), &
    ieee_positive_inf = ieee_class_type(10)

  ! Both are in ieee_arithmetic.cpp.
  interface operator(==)
    elemental logical function ufort_same_ieee_class(x, y)
      import :: ieee_class_type
      type(ieee_class_type), intent(in) :: x, y
    end function
  end interface
  interface operator(/=)
    elemental logical function ufort_other_ieee_class(x, y)
      import :: ieee_class_type
      type(ieee_class_type), intent(in) :: x, y
    end function
  end interface

  intrinsic :: ieee_class, ieee_is_finite, ieee_is_nan, ieee_is_negative, ieee_is_normal, ieee_signbit
  intrinsic :: ieee_copy_sign, ieee_fma, ieee_logb, ieee_next_after, ieee_rem, ieee_rint, ieee_scalb
  intrinsic :: ieee_unordered, ieee_value, ieee_selected_real_kind
  intrinsic :: ieee_support_datatype, ieee_support_denormal, ieee_support_divide, ieee_support_inf
  intrinsic :: ieee_support_io, ieee_support_nan, ieee_support_sqrt, ieee_support_standard
  intrinsic :: ieee_support_subnormal
end module ieee_arithmetic
