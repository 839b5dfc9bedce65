! UNITS='LATEX'.
! RUN: %run %s | FileCheck %s --match-full-lines
program latex
  implicit none
  unit :: my_inch, my_foot = my_inch/12
  real, unit("m/s^2") :: a(5)
  real, unit("µm") :: small = 1.5e-10
  real, unit("°C") :: warm = 20
  real, unit("J/(kg K)") :: heat = 4
  real, unit("%") :: share = 5
  real :: own*my_inch = 3, plain = 2e20
  integer, unit("mm") :: gap = 7
  complex, unit("Ω") :: z = (1, 2)
  character(300) :: line
  integer :: status

  line = '9.8\,\mathrm{m/s^{2}} 9.8\text{ m/s^2}, 9.8\;\mathrm{m\cdot s^{-2}} '// &
         '\qty{9.8}{\m\per\s\squared} \SI{980}{\centi\metre\per\second\squared}'
  read (line, *, units='latex') a
  print *, a
  ! CHECK: 9.8 9.8 9.8 9.8 9.8

  write (line, *, units='latex') small, warm, heat, share, own, plain, gap, z
  print '(a)', trim(line)
  ! CHECK-NEXT: 1.5\times10^{-10}\,\mathrm{\mu m} 20.0\,\mathrm{{[{][{][}]}}^{\circ}C} 4.0\,\mathrm{J/(kg\cdot K)} 5.0\,\mathrm{\%} 3.0\,\mathrm{my\_inch} 2.0\times10^{20} 7\,\mathrm{mm} (1.0,2.0)\,\mathrm{\Omega}
  small = 0; warm = 0; heat = 0; share = 0; own = 0; plain = 0; gap = 0; z = 0
  read (line, *, units='latex') small, warm, heat, share, own, plain, gap, z
  print *, small, warm, heat, share, own, plain, gap, z
  ! CHECK-NEXT: 1.5E-10 20.0 4.0 5.0 3.0 2.0E+20 7 (1.0,2.0)

  line = '1\,\mathrm{kJ/kg\cdot K} 2\,\mathrm{my\_foot} \qty{1.5}{m} 212\,^\circ\mathrm{F} 1 2*2 3 4\,\si{km/s^2}'
  read (line, *, units='latex') heat, own, gap, warm, a
  print *, heat, own, gap, warm, a
  ! CHECK-NEXT: 1000.0 24.0 1500 100.0 1000.0 2000.0 2000.0 3000.0 4000.0

  line = '\qty{3}{\kilo\gram}'
  read (line, *, units='latex', iostat=status) heat
  print *, status > 0, heat
  ! CHECK-NEXT: T 1000.0
end program
