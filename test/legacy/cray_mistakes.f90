! RUN: %verify %s
subroutine s(dummy)
  real :: p, far*"m"  ! expected-error {{must be integer(8), not real}}
  integer :: short    ! expected-error {{must be integer(8), not integer}}
  save :: kept
  pointer (p, a), (short, b), (q, dummy)  ! expected-error {{both a dummy argument and a Cray pointee}}
  pointer (r, kept)                       ! expected-error {{both SAVE and a Cray pointee}}
  pointer (t, c), (u, c)                  ! expected-error {{already a Cray pointee}}
  pointer (v, far), (w, d)
  data d /1.0/                            ! expected-error {{a Cray pointee}}
  far = 1                                 ! expected-error {{[unit-mismatch]}}
end
