! RUN: not %ufort -fsyntax-only %s 2>&1 | FileCheck %s
! Abstract units do not tell specifics apart, and nor do two names for one unit.
! CHECK-DAG: error: {{.*}}'anything'
! CHECK-DAG: error: {{.*}}'synonym'
module ambiguous
  unit :: metre, span = metre**1
  interface first
    module procedure length, anything
  end interface
  interface second
    module procedure length, synonym
  end interface
contains
  subroutine length(x)
    real :: x*metre
  end subroutine
  subroutine synonym(x)
    real :: x*span
  end subroutine
  subroutine anything(x)
    unit, abstract :: a
    real :: x*a
  end subroutine
end module
