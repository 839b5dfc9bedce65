# -DUFORT_SANITIZE=ON builds everything under ASan and UBSan, and adds the fuzz targets. It needs Clang.

option(UFORT_SANITIZE "Build under the sanitizers, with the fuzz targets" OFF)
if(NOT UFORT_SANITIZE)
  return()
endif()

set(sanitizers "-fsanitize=address,undefined -fno-sanitize-recover=all")
string(APPEND CMAKE_CXX_FLAGS " ${sanitizers} -fsanitize=fuzzer-no-link -fno-sanitize-coverage=stack-depth")

# ufort links through `cc`, and the tests look here first: their programs need the sanitizers' libraries too.
# gold warns of those libraries' symbols.
set(wrapper ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/cc)
file(WRITE ${wrapper} "#!/bin/sh\nexec ${CMAKE_C_COMPILER} ${sanitizers} \"$@\" -fuse-ld=lld -Qunused-arguments\n")
file(CHMOD ${wrapper} PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
