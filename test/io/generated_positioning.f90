! Random sequences of statements must give gfortran's statuses, values and bytes.
! REQUIRES: gfortran
! RUN: %ufort %S/Inputs/choices.f90 %s -o ours && rm choices.mod
! RUN: gfortran %S/Inputs/choices.f90 %s -o theirs
! RUN: ./theirs 2 150 > wanted && ./ours 2 150 | diff -a - wanted
program generated_positioning
  use choices
  implicit none
  character(20) :: access, form, text
  integer :: trial, trials, step, status, length
  ! After a non-advancing statement, only what the standard allows there comes next.
  logical :: is_reading_record, is_writing_record
  logical :: has_moved

  trials = start()
  do trial = 1, trials
    access = ''
    form = ''
    call add(access, 'sequential|sequential|direct|stream')
    call add(form, 'formatted|unformatted')
    print '(a,1x,a)', trim(access), trim(form)
    if (access == 'direct') then
      open (10, file='data', status='replace', access=access, form=form, recl=8)
    else
      open (10, file='data', status='replace', access=access, form=form)
    end if
    status = 0
    has_moved = .false.
    is_reading_record = .false.
    is_writing_record = .false.
    do step = 1, 15
      text = repeat(achar(96 + step), 20)
      length = between(0, 9)
      if (access == 'direct') then
        call use_directly(between(1, 4))
      else
        call use_in_order(between(1, 10))
        ! After an error, or the end of a stream, the position is not defined.
        if (status > 0 .or. (status == -1 .and. access == 'stream')) rewind (10)
      end if
    end do
    close (10)
    call show_file
  end do
contains
  subroutine use_directly(record)
    integer, intent(in) :: record
    integer :: next
    if (between(0, 1) == 0) then
      length = min(length, 8)
      if (form == 'formatted') write (10, '(a)', rec=record, iostat=status) text(:length)
      if (form /= 'formatted') write (10, rec=record, iostat=status) text(:length)
    else
      if (form == 'formatted') read (10, '(a)', rec=record, iostat=status) text(:8)
      if (form /= 'formatted') read (10, rec=record, iostat=status) text(:8)
    end if
    next = 0
    if (status == 0) inquire (10, nextrec=next)
    call report('direct', next)
  end subroutine

  subroutine use_in_order(choice)
    integer, intent(in) :: choice
    character(3) :: advance
    integer :: size
    advance = merge('no ', 'yes', between(1, 4) == 1 .and. form == 'formatted')
    size = 0
    select case (choice)
    case (1:4)
      if (is_reading_record) return
      ! gfortran does not always end a formatted stream where it is written.
      if (access == 'stream' .and. form == 'formatted' .and. has_moved) return
      if (form == 'formatted') write (10, '(a)', advance=advance, iostat=status) text(:length + 1)
      if (form /= 'formatted') write (10, iostat=status) text(:length)
      is_writing_record = advance == 'no' .and. status == 0
      call report('write '//advance, length)
    case (5:7)
      if (is_writing_record) return
      has_moved = .true.
      if (advance == 'no') then
        read (10, '(a)', advance='no', size=size, iostat=status) text(:length + 1)
      else if (form == 'formatted') then
        read (10, '(a)', iostat=status) text(:length + 1)
      else
        read (10, iostat=status) text(:length)
      end if
      is_reading_record = advance == 'no' .and. status == 0
      call report('read '//advance, size)
    case default
      if (is_writing_record .or. is_reading_record) return
      if (choice == 10 .and. access == 'stream' .and. form == 'formatted') return  ! gfortran gets this wrong
      has_moved = .true.
      if (choice == 8) rewind (10, iostat=status)
      if (choice == 9) backspace (10, iostat=status)
      if (choice == 10) endfile (10, iostat=status)
      call report('move', choice)
    end select
  end subroutine

  subroutine report(what, number)
    character(*), intent(in) :: what
    integer, intent(in) :: number
    if (status /= 0 .and. status /= -2) text = ''
    print '(2x,a,2(1x,i0),1x,a)', what, number, status, text
  end subroutine

  subroutine show_file
    character(400) :: bytes
    integer :: size, i
    open (10, file='data', access='stream')
    inquire (10, size=size)
    read (10) bytes(:size)
    print '(*(z2.2))', (iachar(bytes(i:i)), i=1, size)
    close (10, status='delete')
  end subroutine
end program
