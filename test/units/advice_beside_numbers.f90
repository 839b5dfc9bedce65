! RUN: not %ufort -fsyntax-only %s 2>&1 | grep -E 'error:|note:' | grep -v 'declared here' | FileCheck %s
! Advice never converts again what numbers convert already.
subroutine once(depth, rain, lat, skin, air)
  real, unit("m") :: depth
  real, unit("mm") :: rain
  real, unit("deg") :: lat
  real, unit("degC") :: skin
  real, unit("K") :: air
  real, parameter :: pi = 4*atan(1.)
  print *, rain + depth*1000.
  ! CHECK: 1 m is 1000 mm; in place of the numbers, write: unit_convert(depth, "mm")
  print *, sin(lat*pi/180)
  ! CHECK: in place of the numbers, write: radian(lat)
  print *, skin + 273.15
  ! CHECK: 0 degC is 273.15 K; in place of the numbers, write: unit_convert(skin, "K")
  print *, rain + 500*(depth + depth)
  ! CHECK: :[[@LINE-1]]:{{.*}} note: 1 m is 1000 mm, and this number may already be meant to convert
  print *, depth*1000 + rain
  ! CHECK: :[[@LINE-1]]:{{.*}} note: 1 mm is 0.001 m, and this number may already
  print *, rain + 0.5*depth
  ! CHECK: convert it with: unit_convert(0.5*depth, "mm")
end subroutine

subroutine later(depth, rain)
  real, unit("m") :: depth
  real, unit("mm") :: rain
  rain = depth
  rain = rain*1000
  ! CHECK: :[[@LINE-1]]:{{.*}} note: 1 m is 1000 mm, and this number may already
  ! CHECK-NOT: unit_convert
end subroutine
