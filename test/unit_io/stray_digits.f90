! What is left of a malformed number never becomes a factor of the unit.
! RUN: %run %s | FileCheck %s --match-full-lines
real, unit("m") :: x
real, unit("Hz") :: rates(3)
real, unit("%") :: share
real, unit("L/km") :: thirst
character(30) :: line
character(*), parameter :: thin = char(226)//char(128)//char(137)
character(30), parameter :: wrong(*) = [character(30) :: '1.234(5) m', '1.234 (5) m', '1.234(1) m', '1.234 m(5)', &
  '1.2.5 km', '1..5 km', '2'//thin//'500 m', '1e3.5 m', '5[2]m', '5 [m]2', '5 [km]/h', '2\,500\,\mathrm{m}', &
  '1.234(5)\,\mathrm{m}', '1\times10^{3}5 m']

do i = 1, size(wrong)
  line = wrong(i)
  read (line, *, units='yes', iostat=i1) x
  read (line, *, units='latex', iostat=i2) x
  if (i1 <= 0 .or. i2 <= 0) print *, 'accepted: ', line
end do
line = '1.5 km'
read (line, *, units='yes', decimal='comma', iostat=i) x
line = '12.505km'
read (line, '(f5.2u)', iostat=j) x
read (line, '(f5.2u4)', iostat=k) x
line = '12.501'
read (line, '(f5.2u)', iostat=l) share
print *, 'refused', i, j, k, l
! CHECK-NOT: {{.*}}accepted{{.*}}
! CHECK: refused 5100 5100 5100 5100

line = '2 [100 m]'
read (line, *, units='yes') x
line = '0.5 1'
read (line, '(f3.1u)') share
line = '5 L/(100 km)'
read (line, *, units='yes') thirst
line = '5 Hz 6 1/s 120 1/min'
read (line, *, units='yes') rates
print *, x, share, thirst, rates
! CHECK-NEXT: 200.0 50.0 0.05 5.0 6.0 2.0
end
