! Alternating-direction diffusion with Fortran 77 habits: COMMON, external procedures, work arrays and strides.
! Stresses tridiagonal recurrences, loops in the wrong order, and arguments passed by address.
program adi
  implicit double precision (a-h, o-z)
  parameter (m = 200)
  common /fields/ u(m, m), v(m, m), cond(m, m)
  common /sizes/ n, r
  dimension work(4*m)
  n = m - command_argument_count()
  r = 0.4d0
  do 10 i = 1, n
    do 10 j = 1, n
      u(i, j) = dsin(0.03d0*i)*dcos(0.05d0*j) + 1
      cond(i, j) = 1 + 0.5d0*dsin(0.001d0*i*j)
10 continue
  do 40 istep = 1, 700
    call smooth
    do 20 j = 1, n
      call line(n, r, u(1, j), cond(1, j), 1, work(1), work(m + 1), work(2*m + 1))
20  continue
    do 30 i = 1, n
      call line(n, r, u(i, 1), cond(i, 1), m, work(1), work(m + 1), work(2*m + 1))
30  continue
40 continue
  print '(a,es14.6)', 'norm     ', dsqrt(dot(m*m, u, 1, u, 1))
  print '(a,es14.6)', 'diagonal ', dot(n, u, m + 1, cond, m + 1)
end

subroutine smooth
  implicit double precision (a-h, o-z)
  parameter (m = 200)
  common /fields/ u(m, m), v(m, m), cond(m, m)
  common /sizes/ n, r
  do 10 i = 2, n - 1
    do 10 j = 2, n - 1
      v(i, j) = 0.96d0*u(i, j) + 0.01d0*(u(i - 1, j) + u(i + 1, j) + u(i, j - 1) + u(i, j + 1))
10 continue
  do 20 i = 2, n - 1
    do 20 j = 2, n - 1
      u(i, j) = dmin1(v(i, j), 1.9d0)
20 continue
end

subroutine line(n, r, x, c, inc, off, diag, rhs)
  implicit double precision (a-h, o-z)
  dimension x(*), c(*), off(n), diag(n), rhs(n)
  ix = 1
  do 10 i = 1, n
    off(i) = -r*c(ix)
    diag(i) = 1 + 2*r*c(ix)
    rhs(i) = x(ix)
    ix = ix + inc
10 continue
  do 20 i = 2, n
    w = off(i)/diag(i - 1)
    diag(i) = diag(i) - w*off(i - 1)
    rhs(i) = rhs(i) - w*rhs(i - 1)
20 continue
  ix = 1 + (n - 1)*inc
  x(ix) = rhs(n)/diag(n)
  do 30 i = n - 1, 1, -1
    x(ix - inc) = (rhs(i) - off(i)*x(ix))/diag(i)
    ix = ix - inc
30 continue
end

function dot(n, x, incx, y, incy)
  implicit double precision (a-h, o-z)
  dimension x(incx, *), y(incy, *)
  dot = 0
  do 10 i = 1, n
    dot = dot + x(1, i)*y(1, i)
10 continue
end
