! Random choices that every compiler makes alike. The command's arguments are a seed and a number of trials.
module choices
  use, intrinsic :: iso_fortran_env, only: int64
  implicit none
  integer(int64), private :: state
contains
  integer function start()
    character(20) :: argument
    call get_command_argument(1, argument)
    read (argument, *) state
    call get_command_argument(2, argument)
    read (argument, *) start
  end function

  integer function between(least, most)
    integer, intent(in) :: least, most
    state = mod(48271*state, 2147483647_int64)
    between = least + int(mod(state/7, int(most - least + 1, int64)))
  end function

  ! These append to `text`, as an expression with two choices in it could be evaluated in either order.
  subroutine add_number(text, least, most)
    character(*), intent(inout) :: text
    integer, intent(in) :: least, most
    integer :: number
    number = between(least, most)
    write (text(len_trim(text) + 1:), '(i0)') number
  end subroutine

  ! `options` is separated by bars.
  subroutine add(text, options)
    character(*), intent(inout) :: text
    character(*), intent(in) :: options
    integer :: first, skipped, i
    first = 1
    skipped = between(0, count([(options(i:i) == '|', i=1, len(options))]))
    do i = 1, skipped
      first = first + index(options(first:), '|')
    end do
    text(len_trim(text) + 1:) = options(first:first + index(options(first:)//'|', '|') - 2)
  end subroutine
end module
