! RUN: %verify %s
integer, parameter :: zero = 0, v(-1:1) = [1, 2, 3]
character(*), parameter :: word = 'word'
integer :: i, n
real :: x
interface
  pure integer function f()
  end
end interface
integer, parameter :: a = 2*n + 1  ! expected-error {{'n' is a variable; a constant has the PARAMETER attribute}}
integer, parameter :: b = 1 + f()  ! expected-error {{'f()' calls a function that is not intrinsic}}
integer, parameter :: c = iargc()  ! expected-error {{'iargc()' is known only at run time}}
integer, parameter :: d = sum([(1, i = 1, huge(1))])  ! expected-error {{[constant-too-large]}}
character(*), parameter :: e = repeat(word, huge(1))  ! expected-error {{[constant-too-large]}}
n = 1/zero  ! expected-error {{divides by zero}}
x = 1.0/zero + 1  ! expected-error {{divides by zero}}
n = zero**(-1)  ! expected-error {{divides by zero}}
n = sum([(6/i, i = 2, 0, -1)])  ! expected-error {{divides by zero}}
n = huge(n) + 1  ! expected-error {{too large for integer, which holds up to 2147483647}}
n = 2**31  ! expected-error {{[overflow]}}
n = 3_8**huge(1_8)  ! expected-error {{too large for integer(8)}}
n = int(200, 1)  ! expected-error {{too large for integer(1)}}
n = nint(1e10)  ! expected-error {{[overflow]}}
x = huge(x)*2  ! expected-error {{too large for real, which holds up to 3.4e38}}
x = real(1d39)  ! expected-error {{[overflow]}}
x = exp(100.0)  ! expected-error {{[overflow]}}
x = (-8.0)**0.5  ! expected-error {{has no real value}}
x = sqrt(-1.0)  ! expected-error {{the argument of 'sqrt' must be zero or positive}}
x = log(0.0)  ! expected-error {{must be positive}}
x = acos(1.5)  ! expected-error {{must be from -1 to 1}}
x = gamma(-2.0)  ! expected-error {{neither zero nor a negative whole number}}
n = sum([(v(i), i = 1, 2)])  ! expected-error {{subscript 2 is outside the constant 'v', whose bounds there are -1:1}}
print *, [(word(i:i), i = 1, 5)]  ! expected-error {{the substring 5:5 is outside a constant of length 4}}
n = -huge(n) - 1
x = tiny(x)/1e30
end
