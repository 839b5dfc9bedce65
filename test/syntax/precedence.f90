! RUN: %ufort --dump-ast %s | FileCheck --match-full-lines %s
x = a + b*c**d**e - f            ! CHECK: x = ((a + (b * (c ** (d ** e)))) - f)
x = -a**2 + b                    ! CHECK: x = ((-(a ** 2)) + b)
x = -a*b                         ! CHECK: x = (-(a * b))
x = a/b/c                        ! CHECK: x = ((a / b) / c)
x = a ** -b * c                  ! CHECK: x = ((a ** (-b)) * c)
x = a - -b*c                     ! CHECK: x = (a - (-(b * c)))
x = a//b == c .and. .not. d < e  ! CHECK: x = (((a // b) == c) .and. (.not.(d < e)))
x = a .or. b .and. c .eqv. d     ! CHECK: x = ((a .or. (b .and. c)) .eqv. d)
x = .inv. a ** b .cross. c + d   ! CHECK: x = (((.inv.a) ** b) .cross. (c + d))
x = 1.eq.2.and.1.e3.lt.2.d0      ! CHECK: x = ((1 .eq. 2) .and. (1.e3 .lt. 2.d0))
x = 1.e.2                        ! CHECK: x = (1 .e. 2)
x = [.5_dp, 3_8, .true._1]       ! CHECK: x = [.5_dp, 3_8, .true._1]
x = (/ (i, i=1,4,2), 6/2 /)      ! CHECK: x = [(i, i = 1, 4, 2), (6 / 2)]
x = [character(len=3) :: 'a''b'] ! CHECK: x = [character(len=3) :: "a'b"]
x = (/ point :: /)               ! CHECK: x = [type(point) :: ]
x = [(i, integer :: i = 1, 3)]   ! CHECK: x = [(i, integer :: i = 1, 3)]
x = a(::2, i::j, :)%b(k=1)(2:)   ! CHECK: x = a(::2, i::j, :)%b(k=1)(2:)
x = c_char_"a!b"(1:1) // z'Ff'   ! CHECK: x = (c_char_"a!b"(1:1) // z'Ff')
x = (1, -2.0) + '17'o            ! CHECK: x = ((1, (-2.0)) + o'17')
x = [1h(, 2h]!]                  ! CHECK: x = [1h(, 2h]!]
end
