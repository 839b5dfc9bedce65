! RUN: %verify -fopenmp %s
subroutine declarations(dummy)
  real :: local, member
  common /block/ member
  !$omp threadprivate(local) ! expected-error {{it needs the SAVE attribute}}
  !$omp threadprivate(member) ! expected-error {{name its block}}
  !$omp threadprivate(/other/) ! expected-error {{there is no COMMON block /other/ here}}
  !$omp declare simd(another) ! expected-error {{must stand in the procedure that it names}}
  !$omp declare reduction(+: real: omp_out = omp_in) ! expected-error {{already defines the reduction '+'}}
  !$omp declare reduction(f: real: omp_out = local) ! expected-error {{are OMP_OUT and OMP_IN}}
end

subroutine clauses(sized, given)
  real :: sized(*), a(3), x
  real, intent(in) :: given
  logical :: flag
  !$omp parallel private(a(1)) ! expected-error {{PRIVATE takes the names of whole variables}}
  !$omp end parallel
  !$omp parallel private(sized) ! expected-error {{it is an assumed-size array}}
  !$omp end parallel
  !$omp parallel private(x) shared(x) ! expected-error {{in another clause already}}
  !$omp end parallel
  !$omp parallel reduction(+:given) ! expected-error {{it is INTENT(IN)}}
  !$omp end parallel
  !$omp parallel reduction(x) ! expected-error {{REDUCTION takes an operator}}
  !$omp end parallel
  !$omp parallel reduction(+:flag) ! expected-error {{there is no reduction '+' for 'flag'}}
  !$omp end parallel
  !$omp parallel reduction(inscan, +:x) ! expected-error {{does not support 'inscan' in OpenMP's REDUCTION clause}}
  !$omp end parallel
  !$omp parallel copyin(x) ! expected-error {{it is not THREADPRIVATE}}
  !$omp end parallel
  !$omp parallel default(public) ! expected-error {{DEFAULT takes one of these words}}
  !$omp end parallel
  !$omp parallel num_threads(0) ! expected-error {{must be positive}}
  !$omp end parallel
  !$omp parallel if(task: flag) ! expected-error {{is named 'task'}}
  !$omp end parallel
  !$omp task depend(x) ! expected-error {{DEPEND here takes IN:}}
  !$omp end task
  !$omp task detach(x) ! expected-error {{DETACH takes an integer variable}}
  !$omp end task
  !$omp critical (1) ! expected-error {{CRITICAL takes a name}}
  !$omp end critical
  !$omp do schedule(runtime, 2) ! expected-error {{takes no chunk size}}
  do i = 1, 2
  end do
  !$omp taskloop grainsize(2) num_tasks(2) ! expected-error {{both GRAINSIZE and NUM_TASKS}}
  do i = 1, 2
  end do
end

subroutine sharing
  real, parameter :: constant = 1
  !$omp parallel default(none) private(x)
  do i = 1, 2
    x = constant + y ! expected-error {{under DEFAULT(NONE), 'y' must be in a clause}}
  end do
  !$omp do reduction(+:x) ! expected-error {{'x' is private to each thread already}}
  do i = 1, 2
  end do
  !$omp end parallel
  !$omp parallel
  !$omp single
  !$omp end single copyprivate(x) ! expected-error {{'x' is shared}}
  !$omp end parallel
end

subroutine loops
  !$omp do collapse(2) ! expected-error {{needs 2 DO loops}}
  do i = 1, 2
    x = 1
    do j = 1, 2
    end do
  end do
  !$omp do collapse(2)
  outer: do i = 1, 2
    do j = 1, i ! expected-error {{bounds depend on 'i'}}
      cycle outer ! expected-error {{a jump cannot leave a loop}}
    end do
  end do outer
  !$omp do collapse(2) ordered(1) ! expected-error {{at least as many loops as COLLAPSE}}
  do i = 1, 2
    do j = 1, 2
      !$omp ordered depend(sink: i - 1) ! expected-error {{a value for each of the 2 loops}}
    end do
  end do
  !$omp parallel do shared(i)
  do i = 1, 2 ! expected-error {{it is SHARED}}
    exit ! expected-error {{a jump cannot leave a loop}}
  end do
  do i = 1, 2
    !$omp parallel
    exit ! expected-error {{EXIT cannot leave an OpenMP construct}}
    return ! expected-error {{RETURN cannot leave an OpenMP construct}}
    goto 10 ! expected-error {{cannot jump out of an OpenMP construct}}
20  continue
    !$omp end parallel
  end do
10 goto 20 ! expected-error {{cannot jump into an OpenMP construct}}
end

subroutine atomics
  real :: a(2)
  !$omp atomic
  x = y ! expected-error {{this ATOMIC needs 'x = x + value'}}
  !$omp atomic
  x = x + x ! expected-error {{where the value does not use x}}
  !$omp atomic
  a(min(i, j)) = a(max(i, j)) + 1 ! expected-error {{this ATOMIC needs}}
  !$omp atomic
  a = a + 1 ! expected-error {{ATOMIC works on a scalar}}
  !$omp atomic read write ! expected-error {{only one of}}
  x = y
end

subroutine nesting
  !$omp single
  !$omp barrier ! expected-error {{!$OMP BARRIER cannot be inside !$OMP SINGLE}}
  !$omp cancel do ! expected-error {{must stand directly in !$OMP DO}}
  !$omp cancel ! expected-error {{needs one of PARALLEL}}
  !$omp end single
  !$omp do
  do i = 1, 2
    !$omp ordered ! expected-error {{a loop with the ORDERED clause}}
    !$omp end ordered
  end do
  !$omp workshare
  call other ! expected-error {{WORKSHARE can hold only}}
  !$omp end workshare
end

pure subroutine clean
  !$omp barrier ! expected-error {{cannot be in a pure procedure}}
end
