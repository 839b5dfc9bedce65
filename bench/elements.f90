! Matrix-free finite elements: plane elasticity on quadrilaterals, integrated anew at every step.
! Stresses MATMUL and TRANSPOSE on small fixed shapes, vector subscripts and internal procedures.
module quads
  implicit none
  integer, parameter :: dp = kind(1.0d0)
  real(dp), parameter :: corner(2, 4) = reshape([-1, -1, 1, -1, 1, 1, -1, 1], [2, 4])
  real(dp), parameter :: elastic(3, 3) = reshape([1.1_dp, 0.3_dp, 0.0_dp, 0.3_dp, 1.1_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.4_dp], [3, 3])
contains
  function stiffness(x) result(k)
    real(dp), intent(in) :: x(2, 4)
    real(dp) :: k(8, 8), gradients(2, 4), jacobian(2, 2), b(3, 8), det
    integer :: point
    k = 0
    do point = 1, 4
      call shape_gradients(corner(:, point)/sqrt(3.0_dp))
      jacobian = matmul(gradients, transpose(x))
      det = jacobian(1, 1)*jacobian(2, 2) - jacobian(1, 2)*jacobian(2, 1)
      gradients = matmul(reshape([jacobian(2, 2), -jacobian(2, 1), -jacobian(1, 2), jacobian(1, 1)], [2, 2]), gradients)/det
      b = 0
      b(1, 1::2) = gradients(1, :)
      b(2, 2::2) = gradients(2, :)
      b(3, 1::2) = gradients(2, :)
      b(3, 2::2) = gradients(1, :)
      k = k + det*matmul(transpose(b), matmul(elastic, b))
    end do
  contains
    subroutine shape_gradients(at)
      real(dp), intent(in) :: at(2)
      gradients(1, :) = 0.25_dp*corner(1, :)*(1 + corner(2, :)*at(2))
      gradients(2, :) = 0.25_dp*corner(2, :)*(1 + corner(1, :)*at(1))
    end subroutine
  end function
end module

program elements
  use quads
  implicit none
  integer, parameter :: side = 40, nodes = (side + 1)**2
  real(dp) :: x(2, nodes), u(2, nodes), v(2, nodes), f(2, nodes)
  integer :: cells(4, side**2), i, j, e, step
  do concurrent (i = 0:side, j = 0:side)
    x(:, 1 + i + (side + 1)*j) = [i + 0.2_dp*sin(1.0_dp*j), j + 0.2_dp*cos(1.0_dp*i)]
    if (i < side .and. j < side) cells(:, 1 + i + side*j) = 1 + i + (side + 1)*j + [0, 1, side + 2, side + 1]
  end do
  u = 0
  v = 0.01_dp*sin(0.2_dp*x)
  do step = 1, 600
    f = 0
    do e = 1, size(cells, 2)
      associate (c => cells(:, e))
        f(:, c) = f(:, c) - reshape(matmul(stiffness(x(:, c) + u(:, c)), reshape(u(:, c), [8])), [2, 4])
      end associate
    end do
    v = v + 0.05_dp*f
    u = u + 0.05_dp*v
  end do
  print '(a,es14.6)', 'displacement ', sum(abs(u))
  print '(a,es14.6)', 'kinetic      ', sum(v**2)/2
end program
