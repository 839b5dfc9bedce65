C     A format may be a label, an ASSIGNed label, an expression, an array, or Hollerith data.
C RUN: %run %s | FileCheck %s --match-full-lines
      INTEGER OLD(2)
      CHARACTER*4 PARTS(3), LIST(2)
      PARAMETER (LIST = (/'(2HC', '=I1)'/))
      DATA OLD /4H(2HH, 4H=I1)/, PARTS /'(2HA', 'junk', '=I1)'/
      PRINT 10, 1
      ASSIGN 20 TO K
      PRINT K, 2
      WRITE (*, PARTS(1) // '=I1)') 3
      WRITE (*, PARTS(::2)) 4
      WRITE (*, LIST) 5
      WRITE (*, OLD) 6
      ASSIGN 10 TO K
   10 FORMAT ('L=', I1)
   20 FORMAT ('K=', I1)
      END
C CHECK: L=1
C CHECK-NEXT: K=2
C CHECK-NEXT: A=3
C CHECK-NEXT: A=4
C CHECK-NEXT: C=5
C CHECK-NEXT: H=6
