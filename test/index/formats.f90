! --units-index in each format.
! RUN: %ufort --units-index=text %s | FileCheck %s --match-full-lines
! RUN: cp %s '<b>"&.f90' && %ufort --units-index=json '<b>"&.f90' | python3 -m json.tool --compact \
! RUN:   | FileCheck %s --check-prefix=JSON
! RUN: %ufort --units-index=html '<b>"&.f90' \
! RUN:   | FileCheck %s --check-prefix=HTML --implicit-check-not='<b>' --implicit-check-not=http
module mechanics
  unit :: metre, second, mass, force, angle, km = metre/1000, area = metre**2
  unit :: speed = metre/second, acceleration = speed/second
  unit, relation :: mass*acceleration = force
  unit, relation :: metre*angle = metre
end module

program survey
  use mechanics, only: km
  use si_units, only: kilopascal, volt
  unit :: f, c = (f - 32)*5/9, second, degrees = radian*45/atan(1.0), furlong = "201.168 m"
  real :: p*kilopascal
  real, unit("%") :: share
end program

! CHECK:      Base units:
! CHECK-NEXT:   metre
! CHECK-NEXT:   mechanics::second
! CHECK-NEXT:   mass
! CHECK-NEXT:   f
! CHECK-NEXT:   survey::second
! CHECK-NEXT:   RADIAN
! CHECK-NEXT:   m
! CHECK-NEXT:   kg
! CHECK-NEXT:   s
! CHECK-EMPTY:
! CHECK-NEXT: Dimensionless units:
! CHECK-NEXT:   angle
! CHECK-NEXT:   %
! CHECK-EMPTY:
! CHECK-NEXT: Derived units:
! CHECK-NEXT:   force: metre*mass/mechanics::second^2
! CHECK-NEXT:   km: metre
! CHECK-NEXT:   area: metre^2
! CHECK:        kPa: kg/(m*s^2)
! CHECK-EMPTY:
! CHECK-NEXT: Conversions:
! CHECK-NEXT:   1 km is 1000 metre
! CHECK-NEXT:   1 c is 33.8 f, and 0 c is 32 f
! CHECK-NEXT:   1 degrees is 0.0174532925199433 RADIAN
! CHECK-NEXT:   1 furlong is 201.168 m
! CHECK-NEXT:   1 kPa is 1000 kg/(m*s^2)
! CHECK-NEXT:   1 % is 0.01
! CHECK-EMPTY:
! CHECK-NEXT: Products:
! CHECK-NEXT:   mechanics::second * speed = metre
! CHECK-NEXT:   mass * acceleration = force
! CHECK-NEXT:   metre * metre = area
! CHECK-NEXT:   mechanics::second * acceleration = speed
! CHECK-NOT:  {{.}}

! JSON:      "file":"<b>\"&.f90"
! JSON-SAME: {"name":"area","dimension":"metre^2","exponents":{"metre":2},"file":"<b>\"&.f90","line":8}
! JSON-SAME: {"from":"c","to":"f","scale":1.8,"offset":32,"text":"1 c is 33.8 f, and 0 c is 32 f"}
! JSON-SAME: {"left":"metre","right":"metre","result":"area"}

! HTML: <h1>Units of &lt;b&gt;&quot;&amp;.f90</h1>
! HTML: <td><code>area</code></td><td>metre<sup>2</sup></td><td><small>&lt;b&gt;&quot;&amp;.f90:8</small></td>
! HTML: <td>1 km is 1000 metre</td>
