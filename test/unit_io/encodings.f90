! Data reads the same however it was saved, from a file or from a pipe.
! RUN: %ufort %s -o program
! RUN: printf '212 °F\t1.5 mm\n3 µm 2 Å\n' > utf8
! RUN: iconv -f utf-8 -t latin1 utf8 > latin1
! RUN: sed 's/$/\r/' utf8 > crlf
! RUN: tr '\n' '\r' < utf8 > cr
! RUN: head -c -1 utf8 > unterminated
! RUN: (printf '\xef\xbb\xbf'; cat crlf) > bom
! RUN: iconv -f utf-8 -t utf-16le bom > utf16le
! RUN: iconv -f utf-8 -t utf-16be bom > utf16be
! RUN: for data in utf8 latin1 crlf cr unterminated bom utf16le utf16be; do \
! RUN:   cp $data data && cat data | ./program | FileCheck %s || exit 1; done
! CHECK-COUNT-2: 100.0 1500.0 3.0 0.0002
program encodings
  implicit none
  real, unit("degC") :: t
  real, unit("um") :: d(3)
  integer :: file

  open (10, file='data', action='read')
  do file = 5, 10, 5
    read (file, *, units='yes') t, d(1)
    read (file, '(2f2.0u)') d(2:3)
    print *, t, d
  end do
end program
