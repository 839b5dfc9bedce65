! What outlives a call cannot hold anything in a unit that each call chooses anew.
! RUN: %verify %s
subroutine keeps(a)
  unit, abstract :: u
  real, unit(u) :: a, overlaid  ! expected-error {{'overlaid' keeps its value}}
  type box
    real, unit(u) :: k
  end type
  type crate
    type(box), pointer :: inner
  end type
  abstract interface
    subroutine of_host(x)
      import
      real, unit(u) :: x
    end subroutine
    subroutine of_any(x)
      unit, abstract :: v
      real, unit(v) :: x
    end subroutine
  end interface
  type(box) :: fresh
  type(box), save :: kept                   ! expected-error {{'kept' keeps its value between calls, so its 'k' cannot}}
  type(crate), allocatable, save :: deep(:) ! expected-error {{so its 'k' cannot}}
  procedure(of_host), pointer, save :: p    ! expected-error {{so its 'x' cannot}}
  procedure(of_any), pointer, save :: q
  real, save :: plain
  equivalence (plain, overlaid)             ! expected-warning {{[unit-overlay]}}
  block
    type(box), save :: inside               ! expected-error {{[abstract-unit]}}
  end block
contains
  subroutine inner
    type(box) :: started = box(0)           ! expected-error {{[abstract-unit]}}
  end subroutine
end subroutine
