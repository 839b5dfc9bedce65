! The -finit- options give values to local variables that have none.
! RUN: %run %s -finit-integer=-7 -finit-real=-inf -finit-logical=true -finit-character=65 -finit-derived | FileCheck %s
! RUN: %run %s -finit-local-zero -finit-real=snan | FileCheck %s --check-prefix=ZERO
! RUN: %ufort -fsyntax-only -finit-integer=9999. %s
module m
  type inner
    integer(2) :: small(2)
    character(2) :: tag
  end type
  type outer
    integer :: given = 5
    type(inner) :: parts(2)
    real, allocatable :: none(:)
  end type
  integer :: of_module
contains
  subroutine work(n)
    integer :: plain, automatic(n), large(100000), initialized = 3
    integer(8), save :: saved(2)
    complex(8) :: z
    logical(1) :: flag
    character(n) :: text
    type(outer) :: whole
    type(outer), save :: kept
    print '(*(i0, 1x))', plain, automatic, large(100000), initialized, saved, of_module
    print '(2(f0.0, 1x), l1, 1x, i0)', z, flag, ichar(text(n:n))
    if (flag) print '(2(3(i0, 1x), a, l2, 1x))', whole%given, whole%parts(2), allocated(whole%none), &
      kept%given, kept%parts(2), allocated(kept%none)
    plain = 1
    large = 1
    saved(1) = 1
  end subroutine
  integer function unset()
  end function
end module

use m
integer :: own(1000)
call work(2)
call work(1)
print '(i0, 1x, i0)', own(1000), unset()
end
! CHECK:      -7 -7 -7 -7 3 -7 -7 0
! CHECK-NEXT: -Inf{{.*}} -Inf{{.*}} T 65
! CHECK-NEXT: 5 -7 -7 AA F 5 -7 -7 AA F
! CHECK-NEXT: -7 -7 -7 3 1 -7 0
! CHECK:      {{^}}-7 -7{{$}}
! ZERO:      0 0 0 0 3 0 0 0
! ZERO-NEXT: NaN NaN F 0
! ZERO-NEXT: 0 0 0 3 1 0 0
