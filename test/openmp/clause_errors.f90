! RUN: %verify -fopenmp %s
integer :: i, total, small
integer(8) :: object
real :: field(4)
!$omp loop  ! expected-error {{LOOP needs a BIND clause}}
do i = 1, 4
end do
!$omp depobj(small) destroy  ! expected-error {{of kind OMP_DEPEND_KIND}}
!$omp depobj(object)  ! expected-error {{DEPOBJ takes just one of}}
!$omp taskgroup task_reduction(total)  ! expected-error {{TASK_REDUCTION takes an operator}}
!$omp end taskgroup
!$omp target defaultmap(none:aggregate)
field = total  ! expected-error {{under DEFAULTMAP(NONE), 'field' must be in a clause}}
!$omp end target
end
