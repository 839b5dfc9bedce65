! A file that is linked alone keeps no procedure that it has inlined. One that is linked with others keeps all.
! RUN: %ufort -O2 %s -o alone && nm alone | not grep scale
! RUN: %ufort -O2 -c %s -o part.o && nm part.o | grep 'T __steps_MOD_scale'
! What C may name is kept, however it is spelled.
! RUN: nm alone | grep 'T hook_'
module steps
contains
  subroutine scale(x)
    real :: x(:)
    x = 2*x
  end subroutine
  subroutine hook() bind(c, name='hook_')
  end subroutine
end module
use steps
real :: x(100)
read *, x
call scale(x)
print *, x
end
