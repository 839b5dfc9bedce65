! RUN: %verify %s
function branches(n)
  goto 99  ! expected-error {{no statement of this procedure has the label 99}}
  goto 20  ! expected-error {{not on a statement that can be jumped to}}
  print 10  ! expected-error {{not on a FORMAT}}
10 continue
10 continue  ! expected-error {{already defined}}
20 format (i3)
  goto 30  ! expected-error {{cannot jump into a BLOCK}}
  block
30  continue
  end block
  goto 40  ! expected-warning {{[jump-into-block]}}
  if (n > 0) then
40  continue
  end if
  exit  ! expected-error {{must be inside a DO loop}}
  rows: do
    choice: if (n > 0) then
      cycle choice  ! expected-error {{not a DO loop}}
      exit row  ! expected-error {{construct named 'row'}} expected-note {{'rows'}}
    end if choice
  end do rows
  do concurrent (i = 1:n)
    exit  ! expected-error {{EXIT cannot leave}}
    goto 10  ! expected-error {{out of a DO CONCURRENT}}
  end do
  if (n > 0) 10, 10, 10  ! expected-error {{arithmetic IF}}
  return 1  ! expected-error {{only a subroutine}}
  stop 1.5  ! expected-error {{stop code}}
end

pure subroutine halt
  stop  ! expected-error {{cannot STOP}}
end
