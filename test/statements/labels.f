C     Where a jump to the end of each kind of construct goes.
C RUN: %run %s -w | FileCheck %s
      N = 0
      DO 10 I = 1, 4
        IF (MOD(I, 2) .EQ. 0) GOTO 10
        DO 10 J = 1, 3
          N = N + 1
   10 CONTINUE
C CHECK: shared 6
      PRINT *, 'shared', N
      DO I = 1, 3
        IF (I .EQ. 2) GOTO 20
        N = N + 10
   20 END DO
C CHECK: end do 26
      PRINT *, 'end do', N
      IF (N .GT. 0) THEN
        GOTO 30
        N = 0
   30 END IF
C CHECK: end if 26
      PRINT *, 'end if', N
      GOTO 40
      PRINT *, 'skipped'
C CHECK-NOT: skipped
   40 END
