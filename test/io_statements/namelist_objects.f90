! A group's objects keep their bounds and components, and may belong to a host or be dummies.
! RUN: %run %s | FileCheck %s --match-full-lines
implicit none
type :: inner
  real :: w(0:1) = 0
end type
type :: outer
  character(2) :: name = '--'
  type(inner) :: parts(2)
end type
type(outer) :: o
integer, allocatable :: grown(:)
integer :: backing(6)
namelist /host/ o, grown

allocate (grown(-1:1), source=0)
backing = 0
call fill(backing(::2))
print '(a, 4f4.1, 9i2)', o, grown, backing
! CHECK: ab 0.0 0.0 2.5 0.0 4 0 0 0 0 8 0 9 0
contains
  subroutine fill(strided)
    integer :: strided(5:)
    character(80) :: text
    namelist /local/ strided
    text = '&host o%name="ab", o%parts(2)%w(0)=2.5, grown(-1)=4 /'
    read (text, host)
    text = '&local strided(6:7)=8,9 /'
    read (text, nml=local)
  end subroutine
end
