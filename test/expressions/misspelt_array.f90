! A section of an array that is not declared is one mistake.
! RUN: %verify %s
implicit none
real :: speed(3, 3), x(3)
x = sped(:, 1)  ! expected-error {{'sped' is not declared}}
sped(1:2, :) = 0
end
