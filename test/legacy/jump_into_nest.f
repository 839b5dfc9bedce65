! A nest that a jump enters is not reordered, so the jump finds its label.
! RUN: %ufort -O2 -w -S -emit-llvm %s -o - | FileCheck %s
! CHECK-LABEL: define {{.*}}@crossed_
! CHECK: call void @again_
      SUBROUTINE CROSSED(A, B, N, K)
      REAL A(N,N), B(N,N)
      DO 20 I = 1, N
        DO 20 J = 1, N
   10     A(I,J) = A(I,J) + B(I,J)
   20 CONTINUE
      IF (K .EQ. 0) RETURN
      CALL AGAIN(I, J, K)
      GOTO 10
      END
! CHECK-NOT: unreachable
! CHECK-LABEL: define {{.*}}@summed_
! CHECK-NOT: unreachable
! CHECK: call void @again_
! CHECK-NOT: unreachable
      SUBROUTINE SUMMED(Y, B, N, K)
      REAL Y(N), B(N,N)
      DO 20 J = 1, N
        DO 20 I = 1, N
   10     Y(I) = Y(I) + B(I,J)
   20 CONTINUE
      IF (K .EQ. 0) RETURN
      CALL AGAIN(I, J, K)
      GOTO 10
      END
