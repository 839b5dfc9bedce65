! gdb breaks on a line or a procedure, and prints every kind of variable.
! REQUIRES: gdb
! RUN: %ufort -g %s -o program
! RUN: sed -n 's/^ *! GDB: //p' %s > commands
! RUN: gdb -nx -batch -x commands program 2>&1 | FileCheck %s
! RUN: %ufort -g -O2 %s -o optimized
! RUN: gdb -nx -batch -ex 'break relax' -ex run optimized 2>&1 | FileCheck %s --check-prefix=OPTIMIZED
! OPTIMIZED: Breakpoint {{.*}}relax {{.*}}gdb.f90:
module grid
  type :: node
    integer :: id = 7
    real, allocatable :: weights(:)
    type(node), pointer :: next => null()
  end type
  real(8) :: spacing = 0.25
contains
  subroutine relax(n, field, strided, name)
    integer :: n
    real :: field(0:n, 2), strided(:)
    character(*) :: name
    print *, n, field, strided, name, spacing
  end subroutine
end module

program heat
  use grid
  integer :: steps, first, second
  real, target :: field(2, 2), large(100)
  real, pointer :: odd(:)
  integer, allocatable :: counts(:, :), none(:)
  character(:), allocatable :: title
  complex :: z
  type(node) :: head
  common /pair/ first, second
  steps = 1; second = 42; z = (1, 2); title = 'rod'
  field = reshape([1, 2, 3, 4], [2, 2])
  large = [(i, i = 1, 100)]
  odd => large(1:5:2)
  allocate (counts(-1:0, 2), source=5)
  head%weights = [1.5, 2.5]
  call relax(steps, field, large(10:2:-4), title)
  block
    logical :: done
    done = .true.
    call wrap_up
  end block
contains
  subroutine wrap_up
    print *, steps
  end subroutine
end program

! GDB: break gdb.f90:41
! GDB: break relax
! GDB: break gdb.f90:45
! GDB: break wrap_up
! GDB: run
! CHECK: Breakpoint 1, heat () at {{.*}}gdb.f90:41
! GDB: print steps
! CHECK: = 1
! GDB: print field
! CHECK: = ((1, 2) (3, 4))
! GDB: print large(99)
! CHECK: = 99
! GDB: print odd
! CHECK: = (1, 3, 5)
! GDB: print counts(-1, 2)
! CHECK: = 5
! GDB: print none
! CHECK: = <not allocated>
! GDB: print title
! CHECK: = 'rod'
! GDB: print z
! CHECK: = (1,2)
! GDB: print head
! CHECK: = ( id = 7, weights = (1.5, 2.5), next = 0x0 )
! GDB: print second
! CHECK: = 42
! GDB: print spacing
! CHECK: = 0.25
! GDB: continue
! CHECK: Breakpoint 2, grid::relax (n=1, {{.*}}) at {{.*}}gdb.f90:21
! GDB: print field(0, 2)
! CHECK: = 3
! GDB: print name
! CHECK: = 'rod'
! GDB: print strided
! CHECK: = (10, 6, 2)
! GDB: continue
! GDB: print done
! CHECK: = .TRUE.
! GDB: continue
! GDB: print steps
! CHECK: = 1
! GDB: backtrace
! CHECK: #1 {{.*}} in heat () at {{.*}}gdb.f90:45
