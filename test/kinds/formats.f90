! Formatted output and input of the wide kinds are gfortran's, digit for digit.
! REQUIRES: gfortran
! RUN: gfortran -w %s -o peer && ./peer > wanted && %ufort --run %s > found && diff wanted found
implicit none
character(*), parameter :: formats(*) = [character(20) :: '(es50.36e4)', '(f60.40)', '(g0)', '(g45.30e4)', '(e30.20)', &
  '(en40.25e4)', '(ru,es50.33e4)', '(rd,es50.33e4)', '(rz,f20.2)', '(rc,f20.2)', '(2p,e50.30e4)', '(es120.110e4)']
real(16) :: values(10), q
real(10) :: e
complex(16) :: z
integer(16) :: n, m
character(130) :: text
integer :: i, j, status
values = [1/3.0_16, -0.3_16, 0.125_16, 0.0_16, 123456789.123456789_16, huge(q)/2, tiny(q), tiny(q)/2**20, 1e33_16, -9.995_16]
do i = 1, size(values)
  do j = 1, size(formats)
    write (text, formats(j)) values(i)
    print '(a)', trim(text)
    if (index(text, '*') == 0 .and. j /= 3) then
      read (text, formats(j)) q
      read (text, formats(j)) e
      print '(z32, 1x, es40.25e4)', q, e
    end if
    print formats(j), real(values(i), 10)
  end do
end do
text = '(1.5q-4000, -inf) 170141183460469231731687303715884105727 -170141183460469231731687303715884105727'
read (text, *) z, n, m
print '(2es20.5e4, 2i42)', z, n, m
print '(i0, 1x, i45.42, 1x, z0, 1x, o0, 1x, b0, 1x, i5)', 10_16**19, -10_16**38, -1_16, n, 2_16**70, n
text = '170141183460469231731687303715884105729'
read (text, '(i39)', iostat=status) n
print '(l1)', status > 0
text = '8000000000000000000000000000FFF'
read (text, '(z31)') n
print '(i0)', n
end
