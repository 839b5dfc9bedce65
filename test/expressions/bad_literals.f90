! RUN: %verify -Wall %s
integer :: i
integer(8) :: wide
real :: x
real(8) :: d
complex :: z
logical :: l
i = 2147483647
i = -2147483648
wide = -9223372036854775808_8
i = 2147483648  ! expected-error {{2147483648 is too large for integer}} expected-note {{2147483648_8}}
i = 200_1  ! expected-error {{too large for integer(1)}}
x = 1e39  ! expected-error {{too large for real}}
x = 1e-50  ! expected-warning {{becomes zero [literal-underflow]}}
d = 1d0_8  ! expected-error {{D exponent}}
d = 1.0_3  ! expected-error {{3 is not a kind of real; use 4, 8, 10 or 16}}
print *, real(1, selected_real_kind(40))  ! expected-error {{no kind of real has what was asked for}}
i = int(z'100000000000000000000000000000000')  ! expected-error {{at most 128 bits}}
z = (1.0, .true.)  ! expected-error {{part of a complex literal}}
d = 3.14159265358979  ! expected-warning {{[literal-precision]}}
d = 0.5000000000000
x = x**(1/2)  ! expected-warning {{1/2 divides integers, so it is 0}}
l = 1  ! expected-warning {{converting integer to logical}}
end
