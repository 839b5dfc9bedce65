! Optimized code takes short cuts that -O0 does not. %run compares the two, and the checks give the values.
! RUN: %run %s
program fast_paths
  implicit none
  integer, volatile :: n = 45
  call shifts(n, 3)
  call remainders
  call powers
  call classes
contains
  ! A loop is split wherever one of the shifts in it wraps around.
  subroutine shifts(n, m)
    integer, intent(in) :: n, m
    integer :: a(n, m), b(n, m), i, s, t
    a = reshape([(i*i, i = 1, n*m)], [n, m])
    do s = -n - 1, n + 1, 2
      do t = 0, n, 11
        b = cshift(a, s) - 3*cshift(a, t) + cshift(cshift(a, 1), t)
        do i = 1, n
          if (any(b(i, :) /= a(wrapped(i + s), :) - 3*a(wrapped(i + t), :) + a(wrapped(i + t + 1), :))) error stop 1
        end do
        if (sum(cshift(a, s)*a, mask=cshift(a, t) > 0) /= sum(a(wrapped([(i + s, i = 1, n)]), :)*a)) error stop 2
      end do
    end do
  end

  elemental integer function wrapped(i)
    integer, intent(in) :: i
    wrapped = modulo(i - 1, n) + 1
  end

  subroutine remainders
    real(8), volatile :: a(8) = [1d0, -1d0, 0.3d0, 6d0, -6d0, 1d15, 1d300, 1d-310], p(4) = [0.1d0, -3d0, 1d-320, huge(1d0)]
    integer :: i
    if (mod(a(1), p(1)) /= 0.09999999999999995d0 .or. mod(real(a(1)), real(p(1))) /= 0.09999999) error stop 3
    if (mod(a(1), 2*p(4)) /= 1) error stop 4
    do i = 1, size(p)
      print '(8z17)', mod(a, p(i)), modulo(a, p(i))
    end do
  end

  subroutine powers
    integer, volatile :: e(11) = [-2, -1, 0, 1, 2, 3, 4, 5, 6, 7, 8], large = 2000000000
    if (any((-3)**e /= [0, 0, 1, -3, 9, -27, 81, -243, 729, -2187, 6561]) .or. large**e(4) /= large) error stop 5
    if (any(0.5**e /= 4.0/[1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024])) error stop 6
    print '(11z17)', 1.1d0**e
  end

  subroutine classes
    character(6), volatile :: text = 'u7 a'//char(200)
    integer :: i
    if (any([(index('aeioua', text(i:i)), i = 1, 5)] /= [5, 0, 0, 1, 0])) error stop 7
    if (any([(scan(text(i:i), 'a7'//char(200)), i = 1, 5)] /= [0, 1, 0, 1, 1])) error stop 8
    if (any([(verify(text(i:i), '0123456789'), i = 1, 5)] /= [1, 0, 1, 1, 1])) error stop 9
    if (any([(scan('7u', text(:i)), i = 0, 2)] /= [0, 2, 1])) error stop 10
  end
end
