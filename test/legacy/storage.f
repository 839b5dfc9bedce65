C     COMMON, EQUIVALENCE, DATA and BLOCK DATA lay out and fill the same storage.
C     RUN: %run %s | FileCheck %s --match-full-lines
      BLOCK DATA START
      COMMON /GRID/ K(2, 3), Z
      COMPLEX Z
      DATA ((K(I, J), I = 1, 2), J = 1, 3, 2) /1, 2, 2*7/, Z /(1.5, -2)/
      END

      PROGRAM SHARE
      EXTERNAL START
      COMMON /GRID/ L(6), RE, AIM
      COMMON FIRST
      INTEGER BEYOND(3), WORD(2)
      CHARACTER LINE*8, HALF(2)*4, MIDDLE*2
      EQUIVALENCE (LINE, HALF), (HALF(1)(4:), MIDDLE), (BEYOND, FIRST)
      PARAMETER (N = 2)
      DATA HALF /N*'abcd'/, WORD /4HHOLL, 2HER/
      WRITE (*, '(6I2, 2F5.1)') L, RE, AIM
C     CHECK: 1 2 0 0 7 7 1.5 -2.0
      MIDDLE = '--'
      WRITE (*, 10) LINE, WORD
   10 FORMAT (A, 3H, ', 2A4, 1H')
C     CHECK: abc--bcd, 'HOLLER '
C     EQUIVALENCE has lengthened blank common.
      CALL FILL
      WRITE (*, '(3I3)') BEYOND
C     CHECK: 11 12 13
      END

      SUBROUTINE FILL
      COMMON // M(3)
      DO 10 I = 1, 3
   10 M(I) = 10 + I
      END
