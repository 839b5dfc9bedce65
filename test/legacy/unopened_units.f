C     A unit that is never opened takes its form from its first transfer, not from ENDFILE.
C     RUN: %run %s | FileCheck %s --match-full-lines
      CHARACTER*11 FORM
      ENDFILE 8
      INQUIRE (8, FORM=FORM)
      REWIND 8
      READ (8, END=10) K
      STOP 1
   10 REWIND 8
      WRITE (8) 42
      BACKSPACE 8
      READ (8) K
      INQUIRE (8, FORM=FORM)
      CLOSE (8, STATUS='DELETE')
      WRITE (*, '(I0, 1X, A)') K, FORM
C     CHECK: 42 UNFORMATTED
      END
