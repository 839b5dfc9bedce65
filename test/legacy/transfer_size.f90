! A TRANSFER whose size is not its target's fills the target, and reads nothing beyond its source.
! RUN: %verify %s
! RUN: %ufort -w --run %s | grep -x 'abc ab'
character(3) :: text = 'abc'
character :: longer(4), shorter(2)
longer = transfer(text, longer)    ! expected-warning {{TRANSFER gives 3 elements, but 'longer' has 4}}
shorter = transfer(text, shorter)  ! expected-warning {{as if SIZE=2 were given}}
print '(3a, 1x, 2a)', longer(:3), shorter
end
