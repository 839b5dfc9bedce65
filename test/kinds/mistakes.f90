! RUN: %verify %s
real(12) :: a  ! expected-error {{12 is not a kind of real; use 4, 8, 10 or 16}}
integer(selected_int_kind(39)) :: b  ! expected-error {{no kind of integer has what was asked for}}
character(kind=2) :: c  ! expected-error {{use 1 or 4}}
character(5, 4) :: wide
integer(16), unit("deg") :: angle
print *, 1e5000_16  ! expected-error {{too large for real(16)}}
print *, 1d400  ! expected-error {{too large for real(8)}} expected-note {{1e400_16}}
print *, huge(1_16) + 1  ! expected-error {{[overflow]}}
print *, 2_16**127  ! expected-error {{[overflow]}}
print *, huge(1.0_10)*2  ! expected-error {{holds up to 1.2e4932}}
print *, wide // 'a'  ! expected-error {{character(len=5, kind=4)}}
print *, index(wide, 'a')  ! expected-error {{must be of the kind of 'string'}}
print wide, 1  ! expected-error {{must be a default character}}
open (1, file=wide)  ! expected-error {{must be a default character}}
call get_command(wide)  ! expected-error {{must be a default character}}
print *, unit_convert(angle, "rad")  ! expected-error {{convert a real(16)}}
select case (wide)
case ('a')  ! expected-error {{must be a character of kind 4}}
end select
end
