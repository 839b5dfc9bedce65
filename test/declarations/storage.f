C COMMON, EQUIVALENCE, DATA and BLOCK DATA put each value where the standard says.
C RUN: %run %s | FileCheck %s
      BLOCK DATA
      COMMON /MIXED/ I, D, NAME
      DOUBLE PRECISION D
      CHARACTER*4 NAME
      DATA I, D, NAME(1:2), NAME(3:) /7, 2.5D0, 'AB', 'CD'/
      END

      PROGRAM MAIN
      IMPLICIT INTEGER (A-C)
      PARAMETER (N = 3)
      COMMON /MIXED/ J, E, TEXT // A(2)
      DOUBLE PRECISION E
      CHARACTER TEXT*4, WORD*6, TAIL*2
      DIMENSION B(0:3), C(N, N), K(6), L(4), M(2)
      EQUIVALENCE (A(2), B(0)), (WORD(5:), TAIL), (L(3), M(1))
      INTEGER OLD(2) /8, 9/
      DATA ((C(I, II), I = 1, II), II = 1, N) /1, 2*2, N*3/
      DATA K(1:5:2), K(6:2:-2) /1, 3, 5, 6, 4, 2/
      DATA WORD /'abcdef'/, M /2*5/, IH /4Hword/
C What is initialized twice keeps its first value.
      DATA K(1) /0/
      PRINT '(I2, F4.1, 1X, A)', J, E, TEXT
C CHECK: 7 2.5 ABCD
      PRINT '(6I2)', ((C(I, II), I = 1, II), II = 1, N), K
C CHECK-NEXT: 1 2 2 3 3 3
C CHECK-NEXT: 1 2 3 4 5 6
      PRINT '(A, 4I2, 1X, A4)', TAIL, L(3), L(4), OLD, IH
C CHECK-NEXT: ef 5 5 8 9 word
      B(3) = 11
      CALL LAST
C CHECK-NEXT: 11
      PRINT '(2I2)', KOUNT(), KOUNT()
C CHECK-NEXT: 1 2
      END

      SUBROUTINE LAST
      COMMON I(5)
      PRINT '(I2)', I(5)
      END

C A late DATA statement saves what shares storage with its variable.
      FUNCTION KOUNT()
      EQUIVALENCE (I, J)
      J = J + 1
      DATA I /0/
      KOUNT = J
      END
