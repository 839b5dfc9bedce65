! Characters of kind 4, folded and at run time.
! RUN: %run %s && %ufort --run %s -DFOLDED
#include "../intrinsics/Inputs/check.inc"
implicit none
integer, parameter :: u = selected_char_kind('ISO_10646')
character(1, u), parameter :: omega = char(937, u), face = char(128512, u)
character(6, u), OPERAND :: s = u_' a' // omega // face, names(2) = [character(6, u) :: omega, 'z']
character(9), OPERAND :: standard = 'iso_10646'

CHECK(selected_char_kind(standard) == 4 .and. len(s) == 6 .and. storage_size(s) == 192 .and. len_trim(s) == 4)
CHECK(ichar(s(3:3)) == 937 .and. s(3:) == omega // face .and. s(4:4) > s(3:3) .and. char(256, u) > u_'z')
CHECK(index(s, face) == 4 .and. scan(s, omega // u_'a', .true.) == 3 .and. verify(s, u_' a') == 3)
CHECK(adjustl(s) == s(2:) .and. adjustr(s) == u_'  ' // s .and. len(trim(s) // new_line(s)) == 5)
CHECK(repeat(s(3:4), 2) == omega // face // omega // face .and. max(s, omega) == omega)
CHECK(maxval(names) == omega .and. minloc(names, 1) == 2 .and. findloc(names, omega, 1) == 1)
CHECK(all(eoshift(names, 1) == [u_'z', u_' ']) .and. all(transfer(s(3:4), [1]) == [937, 128512]))
#ifndef FOLDED
block
  type record
    character(2, u) :: tag = omega
    character(:, u), allocatable :: text
  end type
  type(record) :: a, b
  character(:, u), allocatable :: words(:)
  character(len=3, kind=u) :: initial
  character(2) :: narrow
  data initial(2:3) /u_'hi'/
  a%text = 'plain'
  a%text = a%text // face
  b = a
  CHECK(len(b%text) == 6 .and. b%text(6:) == face .and. b%tag == omega .and. initial(2:) == u_'hi')
  words = [twice(s(2:3)), twice(s(3:4))]
  CHECK(len(words) == 4 .and. all(words(:)(4:4) == [omega, face]))
  narrow = s
  CHECK(narrow == ' a')
  select case (s(3:3))
  case (u_'a':u_'z'); error stop 1
  case (omega)
  case default; error stop 2
  end select
end block
contains
  function twice(text)
    character(*, u), intent(in) :: text
    character(2*len(text), u) :: twice
    twice = text // text
  end function
#endif
end
