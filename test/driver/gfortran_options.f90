! The usual options of a build are accepted in silence.
! RUN: %ufort -O2 -g -Wall -Wextra -Wno-unused-dummy-argument -pedantic -std=f2008 -funroll-loops -fbacktrace \
! RUN:   -ffree-line-length-none -frecursive -fno-range-check -pipe -m64 -mtune=generic -fcheck=all -flto \
! RUN:   -fstack-protector-strong -pthread -rdynamic -Wl,-z,relro,-z,now -Xlinker --build-id -lm \
! RUN:   %s -o program 2>&1 | count 0
! RUN: ./program | FileCheck %s
print '(a)', 'built'
! CHECK: built
end
