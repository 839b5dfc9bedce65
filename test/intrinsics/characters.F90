! RUN: %run %s
! RUN: %run %s -DFOLDED
#include "Inputs/check.inc"
implicit none
character(12), OPERAND :: s = '  banana', blank = ''
character(0), OPERAND :: empty = ''
character(3), OPERAND :: words(2) = [' ab', 'c  ']
character, OPERAND :: a = 'a'
integer, OPERAND :: three = 3, high = 200
logical, OPERAND :: yes = .true.

CHECK(adjustl(s) == 'banana' .and. adjustr(s) == '      banana' .and. len(adjustl(s)) == 12)
CHECK(adjustl(blank) == '' .and. adjustr(blank) == '' .and. len(adjustr(empty)) == 0)
CHECK(all(adjustl(words) == ['ab', 'c '] .and. adjustr(words) == [' ab', '  c']))
CHECK(ichar(a) == 97 .and. iachar(s(three:three)) == 98 .and. ichar(char(high)) == 200 .and. achar(three + 62) == 'A')
CHECK(all(char([65, 66] + three) == ['D', 'E']))
CHECK(index(s, 'an') == 4 .and. index(s, 'an', yes) == 6 .and. index(s, 'ann') == 0 .and. index(s, a, back=yes) == 8)
CHECK(index(s, empty) == 1 .and. index(s, empty, yes) == 13 .and. index(a, s) == 0 .and. index(s, s, yes) == 1)
CHECK(index(empty, empty) == 1 .and. index(empty, a) == 0 .and. index(s, 'a  ') == 8)
CHECK(scan(s, 'nx') == 5 .and. scan(s, 'nb', yes) == 7 .and. scan(s, 'xy') == 0 .and. scan(s, empty) == 0)
CHECK(scan(a, 'cba') == 1 .and. scan(a, 'cb') == 0 .and. scan(s, a) == 4 .and. scan(empty, s) == 0)
CHECK(verify(s, ' ab') == 5 .and. verify(s, ' a', yes) == 7 .and. verify(s, 'ban ') == 0 .and. verify(s, empty) == 1)
CHECK(verify(s, ' ') == 3 .and. verify(s, ' ', yes) == 8 .and. verify(a, s) == 0 .and. verify(a, 'xy') == 1)
CHECK(all(index(s, ['a', 'n'], [yes, .false.], kind=1) == [8, 5]))
CHECK(len_trim(s) == 8 .and. len_trim(blank) == 0 .and. lnblnk(s) == 8 .and. all(len_trim(words) == [3, 1]))
CHECK(lge(a, 'a  ') .and. lgt(a, 'B') .and. lle(s, a) .and. .not. llt(a, a) .and. lgt(char(high), a))
CHECK(repeat(a, three) == 'aaa' .and. repeat(words(1), three) == ' ab ab ab' .and. len(repeat(s, three - 3)) == 0)
CHECK(trim(s)//a == '  bananaa' .and. len(trim(blank)) == 0 .and. new_line(a) == achar(10))
CHECK(maxval(words) == 'c' .and. minval(words) == ' ab' .and. maxloc(words, 1) == 2)
end
