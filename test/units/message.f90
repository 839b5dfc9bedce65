! RUN: not %ufort -fsyntax-only %s 2>&1 | FileCheck %s
! A mismatch underlines its operands, points at the declarations, and says what to write.
real, unit("lbf") :: thrust
real, unit("s") :: burn
real, unit("N s") :: kick
kick = thrust*burn
end
! CHECK: message.f90:6:8: error: cannot assign lbf*s to 'kick', which is in N*s [unit-mismatch]
! CHECK-NEXT: kick = thrust*burn
! CHECK-NEXT: ~~~~   ^~~~~~~~~~~ lbf*s
! CHECK: message.f90:5:22: note: 'kick' is declared here
! CHECK: message.f90:3:22: note: 'thrust' is declared here
! CHECK: message.f90:4:20: note: 'burn' is declared here
! CHECK: note: 1 lbf*s is 4.44822 N*s; convert it with: unit_convert(thrust*burn, "N*s")
