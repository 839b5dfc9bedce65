! RUN: %verify %s
module guarded
  integer, protected :: count
  integer :: shared
contains
  pure subroutine leak
    shared = 1  ! expected-error {{a pure procedure cannot change a variable declared outside it}}
  end
end module

subroutine change(n, p)
  use guarded
  integer, intent(in) :: n
  integer, pointer, intent(in) :: p
  integer, parameter :: limit = 3
  n = 1  ! expected-error {{cannot assign to 'n': it is INTENT(IN)}}
  p = 1
  nullify (p)  ! expected-error {{INTENT(IN)}}
  limit = 4  ! expected-error {{named constant}}
  count = 1  ! expected-error {{PROTECTED outside module 'guarded'}}
  do i = 1, 3
    i = 2  ! expected-error {{controls an enclosing loop}}
  end do
  associate (sum => n + 1, alias => n)
    sum = 0  ! expected-error {{stands for an expression}}
    alias = 0  ! expected-error {{stands for 'n'}}
  end associate
end
