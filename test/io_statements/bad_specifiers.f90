! RUN: %verify %s
program bad_specifiers
  implicit none
  integer :: n, status, many(2)
  real :: x
  logical :: flag
  character(20) :: text, lines(3)
  character(*), parameter :: fixed = '12'
  namelist /group/ n

  close (status='keep')                 ! expected-error {{CLOSE needs a unit}}
  read (fmt=*) n                        ! expected-error {{READ needs a unit}}
  rewind (*)                            ! expected-error {{only READ and WRITE take '*'}}
  write (x, *) n                        ! expected-error {{a unit must be an integer, '*' or a character}}
  open (text)                           ! expected-error {{a unit}}
  write (-3, *) n                       ! expected-error {{unit -3 is negative}}
  write (-3, *, iostat=status) n
  read (fixed, *) n                     ! expected-error {{an internal file must be a variable}}
  read (lines(many), *) n               ! expected-error {{cannot have a vector subscript}}
  write (text) n                        ! expected-error {{an internal file needs a format}}

  write (6, *, end=10) n                ! expected-error {{WRITE takes no END= specifier}}
  close (6, file='x')                   ! expected-error {{CLOSE takes no FILE= specifier}}
  inquire (6, iolength=n) x             ! expected-error {{INQUIRE with IOLENGTH= takes no UNIT=}}
  open (7, action='append')             ! expected-error {{write 'READWRITE', 'READ' or 'WRITE'}}
  close (7, status='old')               ! expected-error {{write 'KEEP' or 'DELETE'}}
  open (7, action='Read  ')
  open (7, recl=0)                      ! expected-error {{RECL= must be positive, and is 0}}
  open (7, file=3)                      ! expected-error {{FILE=}}
  inquire (7, opened=n)                 ! expected-error {{OPENED=}}
  read (7, *, iostat=1) n               ! expected-error {{IOSTAT=}}

  read (7, *, rec=1) n                  ! expected-error {{REC= cannot be used with list-directed}}
  read (7, rec=1, end=10) n             ! expected-error {{END= cannot be used with REC=}}
  write (text, '(i3)', advance='no') n  ! expected-error {{ADVANCE= cannot be used with an internal file}}
  write (7, *, advance='no') n          ! expected-error {{ADVANCE= needs an explicit format}}
  read (7, '(i3)', eor=10) n            ! expected-error {{EOR= needs ADVANCE='NO'}}
  write (7, decimal='comma') x          ! expected-error {{DECIMAL= needs a format}}
  write (7, '(f4.1)', units='yes') x    ! expected-warning {{write U after each descriptor}}
  write (7, fmt=*, nml=group)           ! expected-error {{FMT= cannot be used with NML=}}
  open (7, newunit=n, file='x')         ! expected-error {{NEWUNIT= cannot be used with a unit}}
  open (newunit=n)                      ! expected-error {{NEWUNIT= needs FILE= or STATUS='SCRATCH'}}
  open (7, file='x', status='scratch')  ! expected-error {{FILE= cannot be used with STATUS='SCRATCH'}}
  inquire (7, file='x', exist=flag)     ! expected-error {{FILE= cannot be used with a unit}}

  write (7, nml=n)                      ! expected-error {{'n' is not a namelist group}}
  write (7, group) n                    ! expected-error {{cannot also have a list of items}}
  inquire (7, exist=flag) n             ! expected-error {{INQUIRE takes no list of items}}
  inquire (iolength=n)                  ! expected-error {{needs a list of items to measure}}
10 continue
contains
  pure subroutine quiet(word)
    character(*), intent(out) :: word
    write (word, *) 1
    print *, 1                          ! expected-error {{PRINT on an external file is not allowed}}
  end subroutine
end program
