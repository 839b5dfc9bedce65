C     ENTRY, alternate returns, every GO TO, statement functions and storage
C     association.
C     RUN: %run %s
      PROGRAM OLD
      IMPLICIT INTEGER (A-N)
      EXTERNAL APPLY
      INTRINSIC SQRT
      REAL APPLY, AREA, SIDE, WORDS(2), PAIR(2)
      COMPLEX Z
      CHARACTER*5 PADDED, JOIN, LEFT*2
      INTEGER GRID(2, 2), FLAT(4)
      EQUIVALENCE (GRID, FLAT), (Z, PAIR)
      COMMON /BLOCK/ I1, I2, WORDS
      TWICE(X) = 2*X
      JOIN(LEFT) = LEFT//'-'//LEFT

      IF (TWICE(TWICE(1.5)) .NE. 6 .OR. JOIN('abc') .NE. 'ab-ab') STOP 1
      IF (I1 .NE. 7 .OR. WORDS(2) .NE. 2.5) STOP 2
      CALL BUMP
      CALL BUMP
      IF (I2 .NE. 2) STOP 3
      FLAT(3) = 5
      Z = (1, 2)
      IF (GRID(1, 2) .NE. 5 .OR. PAIR(2) .NE. 2) STOP 4
      IF (AREA(2.0, 3.0) .NE. 6 .OR. SIDE(16.0) .NE. 4) STOP 5
      IF (NCALLS() .NE. 2) STOP 6
      IF (PADDED(2) .NE. 'xx' .OR. APPLY(SQRT, 9.0) .NE. 3) STOP 7

      N = 0
      DO 40 K = 0, 3
        CALL CHOOSE(K, *10, *20)
        N = 10*N + 3
        GO TO 40
   10   N = 10*N + 1
        GO TO 40
   20   N = 10*N + 2
   40 CONTINUE
      IF (N .NE. 3123 .OR. K .NE. 4) STOP 8

      N = 0
      DO 80 K = 7, -2, -3
        IF (K - 1) 50, 60, 70
   50   N = 10*N + 1
        GO TO 80
   60   N = 10*N + 2
        GO TO 80
   70   GO TO (50, 50, 50, 60), K
        N = 10*N + 3
   80 CONTINUE
      IF (N .NE. 3221 .OR. K .NE. -5) STOP 9

      ASSIGN 100 TO JUMP
      GO TO JUMP, (90, 100)
   90 STOP 10
  100 N = 0
      LAST = 3
      DO 110 K = 1, LAST
        LAST = 10
  110 N = N + 1
      DO 120 X = 0.5, 1.6, 0.5
  120 N = N + 10
      IF (N .NE. 33) STOP 11
      END

      BLOCK DATA
      COMMON /BLOCK/ I(2), X, Y
      DATA I /7, 0/, Y /2.5/
      END

      SUBROUTINE BUMP
      COMMON /BLOCK/ I(2), X(2)
      DATA K /0/
      K = K + 1
      I(2) = K
      END

      FUNCTION AREA(W, H)
      SAVE N
      DATA N /0/
      AREA = W*H
      GO TO 10
      ENTRY SIDE(S)
      SIDE = SQRT(S)
   10 N = N + 1
      RETURN
      ENTRY NCALLS()
      NCALLS = N
      END

      CHARACTER*(*) FUNCTION PADDED(N)
      PADDED = ' '
      DO 10 I = 1, N
   10 PADDED(I:I) = 'x'
      END

      FUNCTION APPLY(F, X)
      APPLY = F(X)
      END

      SUBROUTINE CHOOSE(K, *, *)
      RETURN K
      END
