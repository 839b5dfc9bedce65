! RUN: %ufort %s -o mistakes
! RUN: for n in 1 2 3 4 5 6 7; do not ./mistakes $n; done 2>&1 | FileCheck %s
character :: choice
integer :: n = 3, v(3) = 1, m(3, 3) = 1
call get_command_argument(1, choice)
! CHECK: run_time_mistakes.f90:[[@LINE+1]]{{.*}}argument 'dim' of 'sum' is 3, but must be from 1 to 2
if (choice == '1') print *, sum(m, n)
! CHECK: 'matmul' cannot multiply rows of 3 elements by columns of 2
if (choice == '2') print *, matmul(m, v(:n - 1))
! CHECK: 'reshape' needs 9 elements for its shape, but has 3
if (choice == '3') print *, reshape(v, [n, n])
! CHECK: the mask of 'unpack' selects more elements than the vector's 3
if (choice == '4') print *, unpack(v, m > 0, 0)
! CHECK: argument 'ncopies' of 'repeat' is -3
if (choice == '5') print *, repeat('a', -n)
! CHECK: 'random_seed' needs an array of at least 8 elements, not 3
if (choice == '6') call random_seed(put=v(:n))
! CHECK: cannot run the command './missing'
if (choice == '7') call execute_command_line('./missing')
end
