! What a dummy of assumed rank or type cannot be, or be used for.
! RUN: %verify %s
subroutine declarations(a, b, c, d, f)
  real :: local(..)           ! expected-error {{only a dummy argument can have assumed rank}}
  real, value :: a(..)        ! expected-error {{both VALUE and of assumed rank}}
  type(*) :: other            ! expected-error {{which is for dummy arguments}}
  type(*), pointer :: b       ! expected-error {{TYPE(*) and also}}
  type(*), intent(out) :: c   ! expected-error {{TYPE(*) and also}}
  type(*) :: d(3)             ! expected-error {{explicit shape}}
  type(*), external :: f      ! expected-error {{is a procedure}}
end

module callees
  unit :: metre, second
  type :: preset
    integer :: n = 1
  end type
  interface twice
    module procedure any_rank, one_rank
  end interface
contains
  subroutine any_rank(x)
    real :: x(..)
  end subroutine
  subroutine one_rank(x)      ! expected-error {{[ambiguous-generic]}}
    real :: x(:)
  end subroutine
  subroutine any_type(x)
    type(*) :: x(..)
  end subroutine
  subroutine reset(x)
    type(preset), intent(out) :: x(..)
  end subroutine
  subroutine point(x)
    real, pointer :: x(..)
  end subroutine
  subroutine lengths(x, t)
    real :: x(..)*metre, t*second
    call any_type(x)
    call any_rank(x)          ! expected-error {{[unit-mismatch]}}
    select rank (x)
    rank (0)
      t = x                   ! expected-error {{[unit-mismatch]}}
    end select
  end subroutine
end module

subroutine uses(a, p, q, t, many)
  use callees
  real, target :: a(..)
  real, pointer :: p(..), r(:)
  real, pointer, intent(in) :: q(..)
  type(*) :: t
  type(preset) :: many(*)
  print *, a                  ! expected-error {{[assumed-rank]}}
  x = a(1)                    ! expected-error {{[assumed-rank]}}
  x = sum(a)                  ! expected-error {{[assumed-rank]}}
  r => a                      ! expected-error {{[assumed-rank]}}
  nullify (p)                 ! expected-error {{[assumed-rank]}}
  x = t                       ! expected-error {{[assumed-type]}}
  i = storage_size(t)         ! expected-error {{[assumed-type]}}
  i = size(a, 16)             ! expected-error {{from 1 to 15}}
  call one_rank(a)            ! expected-error {{but this is of assumed rank}}
  call any_rank(t)            ! expected-error {{but this is type(*)}}
  call any_type(t)            ! expected-error {{without an assumed shape or rank}}
  call reset(many)            ! expected-error {{INTENT(OUT) cannot initialize}}
  call point(null())          ! expected-error {{without a mold}}
  call unknown(a)             ! expected-error {{[needs-interface]}}
  select rank (r)             ! expected-error {{declared with (..)}}
  rank (1)
  end select
  select rank (q)
  rank (*)                    ! expected-error {{is not of assumed size}}
  rank (16)                   ! expected-error {{from 0 to 15}}
  rank (1)
    q => r                    ! expected-error {{[not-definable]}}
    q = 1
  rank (1)                    ! expected-error {{already has such a block}}
  rank default
    q = 1                     ! expected-error {{[assumed-rank]}}
  end select
end
