! RUN: %verify -fopenmp %s
subroutine words
  !$omp paralel ! expected-error {{OpenMP has no directive 'paralel'}}
  !$omp parallel privat(x) ! expected-error {{OpenMP has no clause 'privat'}}
  !$omp end parallel
  !$omp tile ! expected-error {{ufort does not support OpenMP's TILE directive}}
  !$omp end tile
  !$omp task affinity(x) ! expected-error {{ufort does not support OpenMP's AFFINITY clause}}
  !$omp end task
  !$omp single schedule(static) ! expected-error {{!$OMP SINGLE has no SCHEDULE clause}}
  !$omp end single private(x) ! expected-error {{!$OMP END SINGLE has no PRIVATE clause}}
  !$omp parallel num_threads(1) num_threads(2) ! expected-error {{NUM_THREADS can be given only once}}
  !$omp end parallel
  !$omp parallel private ! expected-error {{PRIVATE takes a list of variables in parentheses}}
  !$omp end parallel
  !$omp parallel private(x ! expected-error {{never closed}}
  !$omp end parallel
  !$omp barrier & ! expected-error {{the next line must start with !$omp}}
  x = 1
  !$omp& barrier ! expected-error {{there is none to continue}}
  x = 1 + &
  !$omp barrier ! expected-error {{cannot stand between the lines of a statement}}
    2
end
subroutine unended
  if (.true.) then
    !$omp parallel ! expected-error {{there is no !$OMP END PARALLEL}}
  end if
  !$omp end single ! expected-error {{there is no !$OMP SINGLE for this directive to end}}
end
subroutine no_loop
  !$omp do ! expected-error {{must be followed by a DO loop with a counter}}
  do while (.true.)
  end do
end
subroutine no_assignment
  !$omp atomic ! expected-error {{must be followed by an assignment}}
  call other
end
subroutine stray
  !$omp section ! expected-error {{must stand directly in !$OMP SECTIONS}}
end
subroutine renamed
  !$omp critical (a)
  !$omp end critical (b) ! expected-error {{must have the same name}}
end
