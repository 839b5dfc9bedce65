C     Blanks mean nothing, and columns do.
C     RUN: %ufort --dump-ast %s | FileCheck --match-full-lines %s
      REAL*8 FUNCTION F(N)
C     CHECK: function f(n), real*8
      REAL FUNCTIONS(N)
C     CHECK-NEXT: real :: functions(n)
      INTEGER*4 E1, H
C     CHECK-NEXT: integer*4 :: e1, h
      DOUBLE PRE CISION D                                               SEQ00010
C     CHECK-NEXT: double precision :: d
      DATA H /4HA!B;/
C     CHECK-NEXT: data h /4hA!B;/
      DO 10 I = 1.5
C     CHECK-NEXT: do10i = 1.5
      DO10E1=1,5
      DO 10, J = 1, 2
  1 0 G O T O (10, 20) E1
C     CHECK-NEXT: do e1 = 1, 5
C     CHECK-NEXT: do j = 1, 2
C     CHECK-NEXT: 10 go to (10, 20) e1
C     CHECK-NEXT: end
C     CHECK-NEXT: end
      ASSIGN20TOE1
C     CHECK-NEXT: assign 20 to e1
20	X = 1 +
*     a comment between
	1 2
     !  + 3 ! the mark can be any character
C     CHECK-NEXT: 20 x = ((1 + 2) + 3)
D     X = 0
     0IF (X) 10, 20, 20
C     CHECK-NEXT: if (x) 10, 20, 20
      S =                                                          'AB
     +C'
C     CHECK-NEXT: s = "AB{{  }}C"
   30 FORMAT (I 5, 1X2HA , 'B' 'C')
C     CHECK-NEXT: 30 format (I5,1X2HA ,'B' 'C')
      E N D
