C     ENTRY, statement functions, and procedures and arrays as arguments.
C     RUN: %run %s | FileCheck %s --match-full-lines
      PROGRAM CALLS
      IMPLICIT DOUBLE PRECISION (D), CHARACTER*6 (C)
      INTRINSIC SQRT
      EXTERNAL HALF
      DIMENSION M(3, 3)
      CHARACTER*3 CUT
      SQUARE(X) = X*X
      IROUND(X) = SQUARE(X) + OFFSET
      CUT(C) = C(2:)
      DATA M /1, 2, 3, 4, 5, 6, 7, 8, 9/
      X = 100.
      OFFSET = 0.5
      WRITE (*, '(I0, 1X, A, F6.1)') IROUND(2.6), CUT('abcdef'), X
C     CHECK: 7 bcd 100.0
      WRITE (*, '(2F4.1)') TWICE(SQRT, 16.), TWICE(HALF, 16.)
C     CHECK: 2.0 4.0
      CALL RESET(5)
      CALL ADD(M(2, 2), 2, 2)
      CALL TOTAL(N)
      WRITE (*, '(I0, F5.1, 1X, A, 1H|)') N, DWHOLE(2.5), CFILL('x')
C     CHECK: 31 5.0 xxxxxx|
      END

      FUNCTION TWICE(F, X)
      TWICE = F(F(X))
      END

      FUNCTION HALF(X)
      DOUBLE PRECISION DWHOLE
      HALF = X/2
      RETURN
      ENTRY DWHOLE(X)
      DWHOLE = 2*X
      END

      CHARACTER*(*) FUNCTION CFILL(C)
      CHARACTER C
      DO 10 I = 1, LEN(CFILL)
   10 CFILL(I:I) = C
      END

      SUBROUTINE RESET(K)
      DIMENSION M(0:N-1, *)
      SAVE ISUM
      ISUM = K
      RETURN
      ENTRY ADD(M, N, NCOLS)
      DO 10 J = 1, NCOLS
      DO 10 I = 0, N - 1
   10 ISUM = ISUM + M(I, J)
      RETURN
      ENTRY TOTAL(K)
      K = ISUM
      END
