! Each kind of statement reaches the tree with all of its parts.
! RUN: %ufort --dump-ast %s | FileCheck --match-full-lines %s
module procedures                                  ! CHECK: module procedures
  use, intrinsic :: m, only: a => b, operator(.eq.) ! CHECK: use, intrinsic :: m, only: a => b, operator(==)
  implicit real(8) (a-h), integer (i), logical*1 (l) ! CHECK: implicit real(kind=8) (a-h), integer (i-i), logical*1 (l-l)
  private                                          ! CHECK: private
  public operator(/), operator(//), assignment(=)  ! CHECK: public :: operator(/), operator(//), assignment(=)
  unit, abstract :: u, v = u**(1/2)                ! CHECK: unit, abstract :: u, v = (u ** ((1 / 2)))
  unit, relation :: m*a = f                        ! CHECK: unit, relation :: (m * a) = f
  unit("m/s") speed                                ! CHECK: unit("m/s") :: speed
  real, unit(m/s) :: w(0:3)*cm = 1                 ! CHECK: real, unit((m / s)) :: w(0:3)*cm = 1
  character*4, s, t*(*)                            ! CHECK: character(len=4) :: s, t**
  type(double precision), pointer :: p => null()   ! CHECK: double precision, pointer :: p => null()
  integer k(2) /2*0/                               ! CHECK: integer :: k(2) /2*0/
  common /c/ x(2), y // z                          ! CHECK: common /c/ x(2), y, // z
  save /c/, k                                      ! CHECK: save :: /c/, k
  namelist /g/ x, y /h/ z                          ! CHECK: namelist /g/ x, y, /h/ z
  data (x(i), i=1,2) /2*-1./ y /3/                 ! CHECK: data (x(i), i = 1, 2) /2*(-1.)/, y /3/
  enum, bind(c)                                    ! CHECK: enum
    enumerator red, green = 4                      ! CHECK: enumerator :: red, green = 4
  end enum
  type, bind(c) :: point                           ! CHECK: type, bind :: point
    procedure(real), pointer, nopass :: f          ! CHECK: procedure(real), pointer, nopass :: f
  end type point
  interface operator(<)                            ! CHECK: interface operator(<)
    module procedure less                          ! CHECK: module procedure less
  end interface operator(.lt.)
contains
  pure real unit(u) function f(x) result(y) bind(c, name='g')
    ! CHECK: function f(x) result(y), real, pure, unit(u), bind("g")
    intent(in out) x                               ! CHECK: intent(inout) :: x
  end
end module

subroutine words(if, *)                            ! CHECK: subroutine words(if, *)
  real function(3)                                 ! CHECK: real :: function(3)
  if (if) then = else                              ! CHECK: then = else
  if(1) = end                                      ! CHECK: if(1) = end
  do = 1; call call(*10, do=do)                    ! CHECK: call call(*10, do=do)
  outer: do concurrent (integer :: i=1:n:2, i > 0) local(t) reduce(+:s)
    ! CHECK: outer: do concurrent (integer :: i = 1:n:2, (i > 0)) local(t) reduce(s)
    if (p) where (a > 0) a = 1                     ! CHECK: where ((a > 0))
    select case (i)
    case (:0, 2:3)                                 ! CHECK: case (:0, 2:3)
      cycle outer                                  ! CHECK: cycle outer
    case default                                   ! CHECK: case default
      error stop 1, quiet=.true.                   ! CHECK: error stop 1, quiet=.true.
    end select
  end do outer
  associate (b => a(1))                            ! CHECK: associate (b => a(1))
    allocate (character(n) :: c(0:1), stat=i)      ! CHECK: allocate (character(len=n) :: c(0:1), stat=i)
  end associate
  read (5, 20, end=10) (a(i), i=1,n)               ! CHECK: read (unit=5, fmt=*20, end=*10) (a(i), i = 1, n)
  print ('(')//f, [1]                              ! CHECK: print (fmt=(("(") // f)) [1]
  rewind (n) + 1                                   ! CHECK: rewind (unit=((n) + 1))
10 x = 'split &
     &here' // na&
     ! a comment between
     &me                                           ! CHECK: 10 x = ("split here" // name)
20 format (3h!'), 'a!')                            ! CHECK: 20 format (3h!'), 'a!')
end
