! RUN: %verify %s
real, pointer :: p(:), q(:, :)
real, target :: t(4)
integer, target :: n(4)
real :: plain(4)
real, allocatable :: a(:)
character(:), allocatable :: s
plain => t  ! expected-error {{'plain' is not a POINTER}}
p => plain  ! expected-error {{neither a TARGET nor a POINTER}}
p => n  ! expected-error {{the pointer is real and the target is integer}}
q => t  ! expected-error {{rank 2 and the target rank 1}}
q(1:2, 1:2) => t
q(1:2, 1:) => t  ! expected-error {{[pointer-bounds]}}
p = null()  ! expected-error {{write =>}}
allocate (plain(4))  ! expected-error {{neither ALLOCATABLE nor a POINTER}}
allocate (a)  ! expected-error {{needs bounds}}
allocate (a(2, 2))  ! expected-error {{its rank is 1}}
allocate (a(:))  ! expected-error {{'upper' or 'lower:upper'}}
allocate (a, source=n)  ! expected-error {{it is real, not integer}}
allocate (a(3), source=t)  ! expected-error {{do not fit the source}}
allocate (a, source=t, mold=t)  ! expected-error {{only one of}}
allocate (s)  ! expected-error {{length is deferred}}
deallocate (plain)  ! expected-error {{cannot deallocate}}
end
