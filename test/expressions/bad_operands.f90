! RUN: %verify %s
type pair
  integer :: a, b
end type
integer :: i, v(3), w(4), m(3, 3)
logical :: p, q
character(3) :: s
complex :: z
type(pair) :: t
p = p == q  ! expected-error {{cannot apply '==' to logical and logical}} expected-note {{.eqv.}}
s = s + s  ! expected-error {{cannot apply '+'}} expected-note {{joined with //}}
i = i .and. 1  ! expected-error {{cannot apply}} expected-note {{IAND}}
p = z < z  ! expected-error {{cannot apply}} expected-note {{no order}}
t = t + t  ! expected-error {{type(pair) and type(pair)}}
p = .not. i  ! expected-error {{cannot apply '.not.' to integer}}
i = i .dot. i  ! expected-error {{no interface defines the operator '.dot.'}}
v = v + w  ! expected-error {{shape [3] and [4]}}
v = v + m  ! expected-error {{rank 1 and 2}}
v = w  ! expected-error {{shape [4] to 'v', whose shape is [3]}}
v = m  ! expected-error {{rank 2 to 'v'}}
i = v  ! expected-error {{'i', a scalar}}
v(i:i+1) = w(i-1:i+1)  ! expected-error {{shape [3] to 'v(i:i+1)', whose shape is [2]}}
i = s  ! expected-error {{cannot assign character(len=3) to 'i'}} expected-note {{READ or WRITE}}
! One mistake gives one message.
i = 2*(s + 1) + v  ! expected-error {{cannot apply}}
end
