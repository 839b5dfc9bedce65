# The library that compiled programs link: build/lib/ufort/libufort_runtime.a.
#
# It is optimized in every build type, and carries its own copy of units/. Being an archive, it adds to a program only
# what the program uses. The target's own file, from which archive.cmake makes it, is for the tests of its parts.

set(destination ${PROJECT_BINARY_DIR}/lib/ufort)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp ${PROJECT_SOURCE_DIR}/units/*.cpp)
add_library(ufort_runtime STATIC ${sources})
ufort_configure(ufort_runtime)
target_compile_options(ufort_runtime PRIVATE -O2 -ffunction-sections -fdata-sections -fno-exceptions -fno-rtti
                                             -fno-math-errno -fno-semantic-interposition)
# The rest of that folder is GCC's own, and must not hide another compiler's.
set_source_files_properties(program/backtrace.cpp PROPERTIES COMPILE_OPTIONS -idirafter${BACKTRACE_INCLUDE_DIR})
set_target_properties(ufort_runtime PROPERTIES POSITION_INDEPENDENT_CODE ON)
add_custom_command(TARGET ufort_runtime POST_BUILD VERBATIM BYPRODUCTS ${destination}/libufort_runtime.a
                   COMMAND ${CMAKE_COMMAND} "-DOBJECTS=$<TARGET_OBJECTS:ufort_runtime>" -DCXX=${CMAKE_CXX_COMPILER}
                           -DNM=${CMAKE_NM} -DOBJCOPY=${CMAKE_OBJCOPY} -DAR=${CMAKE_AR} -DBACKTRACE=${BACKTRACE_LIBRARY}
                           -DARCHIVE=${destination}/libufort_runtime.a
                           -P ${CMAKE_CURRENT_SOURCE_DIR}/archive.cmake)

# The intrinsic modules are source text, which the compiler reads where a program uses them. The header is for C.
file(GLOB modules CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} modules/*.f90 modules/*.inc include/*.h)
foreach(module ${modules})
  string(REPLACE omp_lib.inc omp_lib.h copy ${destination}/${module})
  add_custom_command(OUTPUT ${copy} DEPENDS ${module}
                     COMMAND ${CMAKE_COMMAND} -E copy ${CMAKE_CURRENT_SOURCE_DIR}/${module} ${copy})
  list(APPEND copies ${copy})
endforeach()
add_custom_target(ufort_modules ALL DEPENDS ${copies})
add_dependencies(ufort_runtime ufort_modules)
