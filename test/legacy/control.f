C     Every way that Fortran 77 has to jump, and its DO loops.
C     RUN: %run %s | FileCheck %s --match-full-lines
      PROGRAM JUMPS
      CHARACTER*9 PATH
      N = 0
      DO 40 I = -1, 1
        N = N + 1
        IF (REAL(I)) 10, 20, 30
   10   PATH(N:N) = '-'
        GO TO 40
   20   PATH(N:N) = '0'
        GO TO 40
   30   PATH(N:N) = '+'
   40 CONTINUE
C     A computed GO TO whose index is out of range goes on.
      DO 70 I = 0, 3
        N = N + 1
        PATH(N:N) = '.'
        GO TO (50, 60), I
        GO TO 70
   50   PATH(N:N) = 'a'
        GO TO 70
   60   PATH(N:N) = 'b'
   70 CONTINUE
      ASSIGN 80 TO LABEL
      GO TO LABEL, (80, 80)
      STOP 1
   80 WRITE (*, 900) PATH(1:N), I
C     CHECK: -0+.ab. 4

C     Two loops share their last statement, and the inner may jump to it.
      N = 0
      DO 90 I = 1, 3
      DO 90 J = I, 2
        IF (J .EQ. 1) GO TO 90
        N = N + 10
   90 N = N + 1
      ASSIGN 900 TO IFORM
      WRITE (*, IFORM) 'shared', N
C     CHECK: shared 23

C     The trip count is fixed on entry, also for a real variable.
      N = 0
      TOP = 2.0
      DO 100 X = 0.5, TOP, 0.5
        TOP = 0.0
  100 N = N + 1
      WRITE (*, 900) 'real', N
C     CHECK: real 4

      DO 130 I = 0, 3
        CALL CHOOSE(I, *110, *120)
        WRITE (*, 900) 'plain', I
        GO TO 130
  110   WRITE (*, 900) 'first', I
        GO TO 130
  120   WRITE (*, 900) 'second', I
  130 CONTINUE
C     CHECK: plain 0
C     CHECK: first 1
C     CHECK: second 2
C     CHECK: plain 3
  900 FORMAT (A, 1X, I0)
      END

      SUBROUTINE CHOOSE(K, *, *)
      RETURN K
      END
