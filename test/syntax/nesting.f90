! RUN: %verify %s
subroutine missing_end
  do i = 1, 2          ! expected-note {{the DO starts here}}
    if (i > 1) then
    end if
end                    ! expected-error {{expected END DO before this statement}}

subroutine missing_terminal
  do 10 i = 1, 2       ! expected-error {{this loop ends at label 10, but no statement in it has that label}}
end

subroutine extra_end
  end if               ! expected-error {{there is no IF for this statement to end}}
end

subroutine wrong_end
  do i = 1, 2
  end if               ! expected-error {{expected END DO, not END IF}}
end

subroutine stray_branch
  else                 ! expected-error {{belongs in IF ... END IF, and none is open}}
end

subroutine names
  if (x > 0) then
  else
  else if (x < 0) then ! expected-error {{no branch can follow the one that has no condition}}
  end if other         ! expected-error {{'other' is not the name of this IF, which has none}}
  rows: do
  end do               ! expected-error {{END DO must repeat the construct's name, 'rows'}}
end subroutine name    ! expected-error {{'name' is not the name of this SUBROUTINE, which is 'names'}}

subroutine unfinished  ! expected-error {{the file ends before the END SUBROUTINE for this}}
