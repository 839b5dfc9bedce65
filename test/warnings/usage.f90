! -Wall finds names that are never used, and those that are used before anything could have set them.
! RUN: %verify %s -Wall
! RUN: %ufort -fsyntax-only -Werror %s
subroutine idle(used, spare, answer)
  real :: used
  real :: spare               ! expected-warning {{the argument 'spare' is never used [unused-dummy-argument]}}
  real, intent(out) :: answer ! expected-warning {{'answer' is INTENT(OUT), but is never given a value}}
  real :: scratch             ! expected-warning {{'scratch' is never used [unused-variable]}}
  print *, used
end

real function forgetful(x)    ! expected-warning {{the result 'forgetful' is never given a value}}
  print *, x
end

subroutine early(n, total)
  real, intent(out) :: total
  real, allocatable :: work(:)
  real, pointer :: next
  total = total + n           ! expected-warning {{'total' is used before it is given a value}}
  work(1) = 0                 ! expected-warning {{'work' is used before it is allocated}}
  next = 0                    ! expected-warning {{'next' is used before it is associated}}
  speed = 3
  print *, sped               ! expected-warning {{'sped' is used before it is given a value}}
end

! Each of these may have a value by the time it is read.
subroutine innocent(n)
  real, allocatable :: work(:)
  real :: grid(3)
  namelist /settings/ step
  do i = 1, n
    if (i > 1) print *, previous
    previous = i
  end do
  call unknown(answer)
  read *, typed
  read (*, settings)
  if (.not. allocated(work)) allocate (work(size(grid)))
  print *, answer, typed, step, work
  call set_by_host_association
  print *, shared
  goto 20
10 print *, late
  return
20 late = 1
  goto 10
contains
  subroutine set_by_host_association
    shared = 1
  end
end
