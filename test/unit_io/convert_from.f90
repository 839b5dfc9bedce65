! UNIT_CONVERT_FROM converts in place from a unit that is known only at run time, or changes nothing.
! RUN: not %run %s > output 2> errors
! RUN: cat output errors | FileCheck %s
unit :: lap = "400 m", widget, dozen = widget/12
real, unit("Pa") :: p(2, 3)
real(8), unit("m") :: x
real, unit(widget) :: stock = 2
real, unit("kg/kg") :: q = 5
complex, unit("K") :: z = (20, 1)
integer, unit("m") :: lengths(2) = [2000, 2500]
character(160) :: message = 'untouched'
integer :: status

p = quantity(reshape([1., 2., 3., -999., 5., 6.], [2, 3]), "Pa")
call unit_convert_from(p(2, :), 'hPa  ', mask=unitless(p(2, :)) > 0, stat=status, errmsg=message)
print *, p, status, trim(message)
! CHECK: 1.0 200.0 3.0 -999.0 5.0 600.0 0 untouched
x = quantity(2d0, "m")
call unit_convert_from(x, 'LAP'//char(0)//'rest')
call unit_convert_from(x, unit='1e-3 m')
call unit_convert_from(x, 'km', mask=.false.)
call unit_convert_from(stock, 'dozen')
call unit_convert_from(q, 'g kg-1')
call unit_convert_from(z, 'Celsius')
print *, x, stock, q, z
! CHECK-NEXT: 0.8 24.0 0.005 (293.15,1.0)
call through(p(1, :))
print *, p(1, :)
! CHECK-NEXT: 1000.0 3000.0 5000.0

call unit_convert_from(lengths, 'mm', stat=status, errmsg=message)
print *, lengths, status, trim(message)
! CHECK-NEXT: 2000 2500 5100 cannot convert 'mm' to 'm': element 2 does not convert to a whole number
p(2, 3) = quantity(9.96921e36, "Pa")
call unit_convert_from(p, 'hPa', stat=status, errmsg=message)
print *, p(1, 1), trim(message)
! CHECK-NEXT: 1000.0 {{.*}}element 6 is too large for the variable once converted; if it is a fill value, give MASK
call unit_convert_from(x, '', stat=status, errmsg=message)
print *, trim(message)
! CHECK-NEXT: the value has no unit, where 'm' or a related unit is wanted
call unit_convert_from(x, 'kt')
! CHECK-NEXT: convert_from.f90:[[@LINE-1]]: run-time error: cannot convert 'kt' to 'm': the units are not related; 'kt' is
contains
  pure subroutine through(values, mask, stat)
    real, unit("Pa"), intent(inout) :: values(:)
    logical, optional, intent(in) :: mask(:)
    integer, optional, intent(out) :: stat
    call unit_convert_from(values, 'kPa', mask, stat)
  end subroutine
end
