! Output reaches its file however the program ends, even if the unit was last read or is inside a record.
! UNSUPPORTED: sanitizers
! RUN: %ufort %s -o program
! RUN: ./program > out && cat direct lines out | FileCheck %s --check-prefix=END
! END: {{^}}keptunfinished{{$}}
! END-NEXT: printed
! RUN: rm direct lines && ulimit -c 0 && not --crash ./program crash > out 2>&1
! RUN: cat direct lines out | FileCheck %s --check-prefix=CRASH
! CRASH: keptunfinished printed
! CRASH-NEXT: run-time error: invalid memory reference
character(4) :: word
integer, pointer, volatile :: nowhere
open (10, file='direct', access='direct', recl=4)
write (10, rec=1) 'kept'
read (10, rec=1) word
open (11, file='lines')
write (11, '(a)', advance='no') 'unfinished'
print *, 'printed'
nullify (nowhere)
if (command_argument_count() > 0) nowhere = 1
end
