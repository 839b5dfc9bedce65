! RUN: %verify %s
subroutine names(x, untyped, x)           ! expected-error {{'x' appears twice among the dummy arguments}}
  ! expected-error@-1 {{'untyped' is not given a type}}
  implicit none
  real :: x, velocity
  integer :: velocity                     ! expected-error {{'velocity' already has a type}}
  type point
    real :: x
    real :: x                             ! expected-error {{the type already has a component named 'x'}}
  end type
  real :: point                           ! expected-error {{'point' is already declared, as a derived type}}
  type(piont) :: p                        ! expected-error {{type 'piont' is not declared}}
  type(velocity) :: q                     ! expected-error {{'velocity' is a variable, not a derived type}}
  real :: early(n)                        ! expected-error {{the constant 'n' is used before it is defined}}
  integer, parameter :: n = 3
  real(kind(itself)) :: itself            ! expected-error {{depends on 'itself' itself}}
  procedure(x) :: f                       ! expected-error {{'x' is not a procedure with an explicit interface}}
  interface
    subroutine needs_import(a)
      type(point) :: a                    ! expected-error {{type 'point' is not declared}}
      ! expected-note@-1 {{add: import :: point}}
    end subroutine
    subroutine imports()
      import :: nothing                   ! expected-error {{cannot import 'nothing'}}
    end subroutine
  end interface
  x = velocty                             ! expected-error {{'velocty' is not declared}}
  ! expected-note@-1 {{velocity}}
  x = velocty + p%x
  forall (x = 1:2) early(x) = 0           ! expected-error {{the index 'x' must be an integer, but it is real}}
end

subroutine letters
  implicit real (a-c), integer (b)        ! expected-error {{the letter 'b' already has an implicit type}}
  implicit none                           ! expected-error {{IMPLICIT NONE cannot stand with another}}
end

subroutine strict
  implicit none (type, external)
  call unknown                            ! expected-error {{needs an interface or the EXTERNAL attribute}}
end

subroutine order
  import                                  ! expected-error {{IMPORT is not allowed in a program unit that has no host}}
  real :: x
  implicit integer (a)                    ! expected-error {{IMPLICIT must come before the declarations}}
  use iso_fortran_env                     ! expected-error {{USE must come before all other statements}}
  block
    common /c/ y                          ! expected-error {{this statement is not allowed in a BLOCK}}
  end block
end

subroutine order                          ! expected-error {{already has a program unit or ENTRY named 'order'}}
end

program first
end
