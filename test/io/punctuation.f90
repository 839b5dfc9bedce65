! A value of the wrong form is an error on its own line, and the message names punctuation that may be the cause.
! RUN: %run %s | FileCheck %s
real :: a, b
real, unit("m") :: x
complex :: z
character(30) :: line, word
character(200) :: message
namelist /group/ a, word

line = '4,(6)'; read (line, *, iostat=i, iomsg=message) a, b; call show
! CHECK: 5010 cannot read '(6)' into item 2, which is REAL{{$}}
line = '4,(6'; read (line, *, iostat=i, iomsg=message) a, x; call show
! CHECK-NEXT: 5010 cannot read '(6' into item 2
line = '(6) m'; read (line, *, units='yes', iostat=i, iomsg=message) x; call show
! CHECK-NEXT: 5010 cannot read '(6)'
line = '(6)'; read (line, *, iostat=i, iomsg=message) z; call show
! CHECK-NEXT: 5010 expected ',' in a complex value
line = '4,"6'; read (line, *, iostat=i, iomsg=message) a, b; call show
! CHECK-NEXT: 5010 cannot read '"6' into item 2
line = '"abc'; read (line, *, iostat=i, iomsg=message) word; call show
! CHECK-NEXT: -1 End of file: a string has no closing quote

line = '1.5;2.5'; read (line, *, iostat=i, iomsg=message) a, b; call show
! CHECK-NEXT: semicolons separate values only under DECIMAL='COMMA'
line = '1,5 km;2 km'; read (line, *, units='yes', iostat=i, iomsg=message) x; call show
! CHECK-NEXT: no unit{{.*}}; a decimal comma needs DECIMAL='COMMA'
line = '1,5'; read (line, '(f5.1)', iostat=i, iomsg=message) a; call show
! CHECK-NEXT: a decimal comma needs
line = '1.5;2.5'; read (line, *, decimal='comma', iostat=i, iomsg=message) a, b; call show
! CHECK-NEXT: a number has a decimal comma, and no decimal point
line = '1.5 km'; read (line, *, units='yes', decimal='comma', iostat=i, iomsg=message) x; call show
! CHECK-NEXT: a number has a decimal comma, and no decimal point
line = '1,2,3'; read (line, *, decimal='comma', iostat=i, iomsg=message) a, b; call show
! CHECK-NEXT: semicolons separate values, and commas do not
line = '"1,5 km"'; read (line, *, units='yes', iostat=i, iomsg=message) x; call show
! CHECK-NEXT: only a string can be in quotes
line = '&group a=1,5 /'; read (line, group, iostat=i, iomsg=message); call show
! CHECK-NEXT: too many values for 'a'; a decimal comma needs
line = '&group word=“a” /'; read (line, group, iostat=i, iomsg=message); call show
! CHECK-NEXT: 5010 {{.*}}typographic quotes are not quotes
line = '1,2,x'; read (line, *, iostat=i, iomsg=message) a, a, b; call show
! CHECK-NEXT: cannot read 'x' into item 3, which is REAL{{$}}
contains
subroutine show
  print *, i, trim(message)
end subroutine
end
