! RUN: %verify %s
subroutine types(i, x, d, s, l)
  real(8) :: d
  character(3) :: s
  logical :: l
  ! expected-error@+2 {{argument 'x' of 'sqrt' must be real or complex, not integer}}
  ! expected-note@+1 {{convert it with: real(i)}}
  x = sqrt(i)
  x = max(x, i)  ! expected-error {{argument 'a2' of 'max' must be real, like 'a1', not integer}}
  x = merge(x, d, l)  ! expected-error {{argument 'fsource' of 'merge' must be real, like 'tsource', not real(8)}}
  d = dsqrt(x)  ! expected-error {{must be real(8), not real; the generic name 'sqrt' fits any kind}}
  x = atan2(x)  ! expected-error {{argument 'x' of 'atan2' is missing}}
  x = real(i, kind=i)  ! expected-error {{argument 'kind' of 'real' must be a constant}}
  i = ichar(s)  ! expected-error {{must be one character}}
  i = ishft(i, 33)  ! expected-error {{must be from -32 to 32, not 33}}
  i = mod(i, 0)  ! expected-error {{argument 'p' of 'mod' must be other than zero}}
  call random_seed(i, get=[i])  ! expected-error {{cannot let an intrinsic change}}
  call random_seed(i, put=[i])  ! expected-error {{takes at most one argument}}
  l = allocated(x)  ! expected-error {{must be allocatable}}
  l = present(x)  ! expected-error {{must be an optional dummy argument}}
  l = associated(x)  ! expected-error {{must be a pointer}}
end

subroutine shapes(v, m, sized)
  real :: v(3), m(2, 4), sized(*)
  print *, sum(v(1))  ! expected-error {{must be an array, not a scalar}}
  print *, sum(m, 3)  ! expected-error {{argument 'dim' of 'sum' must be from 1 to 2, not 3}}
  print *, size(sized)  ! expected-error {{not an assumed-size array}}
  print *, matmul(m, v)  ! expected-error {{cannot multiply rows of 4 elements by columns of 3}}
  print *, matmul(v, v)  ! expected-error {{'dot_product' multiplies two vectors}}
  print *, reshape(v, [2, 2])  ! expected-error {{needs 4 elements for this shape, but the source has 3}}
  print *, reshape(m, [2, 2], order=[1, 1])  ! expected-error {{the numbers from 1 to 2 in some order}}
  print *, cshift(m, [1, 2])  ! expected-error {{without the shifted dimension}}
end

subroutine sorts(x)
  intrinsic :: max, cpu_time, cos
  call cos(x)  ! expected-error {{the intrinsic 'cos' is a function}}
  call apply(max)  ! expected-error {{the intrinsic 'max' cannot be passed or pointed at}}
  call cpu_time(*10)  ! expected-error {{takes no alternate return}}
10 print *, team_number()  ! expected-error {{belongs to teams of images}}
end

pure subroutine purity(x)
  real, intent(out) :: x
  call random_number(x)  ! expected-error {{a pure procedure cannot call the intrinsic 'random_number'}}
end
