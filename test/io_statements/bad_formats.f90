! RUN: %verify %s
! RUN: not %ufort -fsyntax-only %s 2>&1 | FileCheck %s
implicit none
integer :: n, status
real :: x, three(3)
complex :: z
character(*), parameter :: start = '(i3, '

! CHECK: bad_formats.f90:[[@LINE+1]]:14: error: expected an edit descriptor
print '(i3,  q2)', n          ! expected-error {{expected an edit descriptor}}
print start // 'f8)', n, x    ! expected-error {{needs a '.'}} expected-note {{(i3, f8<<>>)}}
print '', n                   ! expected-error {{a format starts with '('}}
10 format (i3, 0f8.2)         ! expected-error {{a repeat count must be positive}}
print x, n                    ! expected-error {{a format must be a character string}}
print n, x                    ! expected-error {{no ASSIGN statement here}}

print '(f8.2)', n             ! expected-warning {{'n' is integer, and meets the edit descriptor F; use I or G}}
print '(2(f8.2), i3)', three  ! expected-warning {{meets the edit descriptor I}}
print '(2f8.2, i3)', z, n, z, n
print '(i3, (f8.2))', n, three, x
print '(*(g0, :, ","))', n, three, 'text'
print '("nothing")', n        ! expected-warning {{the format has no edit descriptor for 'n'}}
print '(3f8.2, i3)', three(:n), n
write (*, '(f8.2)', iostat=status) n
99 format (i3) x              ! expected-error {{unexpected text after the format's closing parenthesis}}
end
