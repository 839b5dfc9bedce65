! Storage that is shared is compared once its units have been inferred.
! RUN: %verify -finfer-units %s
subroutine differs(x, t)
  real, unit("m") :: x
  real, unit("s") :: t
  equivalence (a, b)  ! expected-warning {{'b' is in s, but shares storage with 'a', which is in m}}
  a = x
  t = b
end subroutine

subroutine agrees(x, y)
  real, unit("m") :: x, y
  equivalence (a, b)
  a = x
  y = b
end subroutine
