! A clock's argument is a plain number, or in the unit that the clock counts in.
! RUN: %verify %s
unit :: second, minute = second/60, kg, beat
real :: own*second, long*minute, mass*kg, unknown*beat, plain
real, unit("s") :: t
real, unit("ms") :: short
real, unit("Hz") :: rate
integer, unit("ms") :: count
integer(8), unit("ns") :: fine
integer(8), unit("ms") :: coarse
integer, unit("m") :: length
call cpu_time(t); call cpu_time(own); call cpu_time(plain); call cpu_time(unknown)
call cpu_time(short)                  ! expected-error {{the argument of CPU_TIME must be in second, but is in ms}}
call cpu_time(long)                   ! expected-error {{but is in minute}}
call cpu_time(mass)                   ! expected-error {{but is in kg}}
plain = secnds(short)                 ! expected-error {{the argument of SECNDS}}
call system_clock(count, rate); call system_clock(fine); call system_clock(i, j, k)
call system_clock(coarse)             ! expected-error {{argument 'count' of SYSTEM_CLOCK must be in ns, but is in ms}}
call system_clock(count_rate=t)       ! expected-error {{argument 'count_rate'}}
call system_clock(count_max=length)   ! expected-error {{argument 'count_max'}}
end
