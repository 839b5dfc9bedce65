! RUN: %ufort -fopenmp %s -o stop && { ./stop 2> messages; test $? = 3; }
! RUN: count 1 < messages && grep -x kept log.txt
! When every thread stops at once, one speaks for all, and what was written is not lost.
open (10, file='log.txt')
write (10, '(a)') 'kept'
!$omp parallel num_threads(4)
!$omp barrier
stop 3
!$omp end parallel
end
