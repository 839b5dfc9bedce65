# The library that compiled programs link: build/lib/ufort/libufort_runtime.a.
#
# It is optimized in every build type, and carries its own copy of units/ and of the C++ library, so that
# `cc main.o libufort_runtime.a -lm` is enough and the program needs libc and libm alone. Being an archive,
# it adds to a program only what the program uses.

set(destination ${PROJECT_BINARY_DIR}/lib/ufort)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp ${PROJECT_SOURCE_DIR}/units/*.cpp)
add_library(ufort_runtime STATIC ${sources})
ufort_configure(ufort_runtime)
target_compile_options(ufort_runtime PRIVATE -O2 -ffunction-sections -fdata-sections -fno-exceptions -fno-rtti
                                             -fno-math-errno -fno-semantic-interposition)
set_target_properties(ufort_runtime PROPERTIES POSITION_INDEPENDENT_CODE ON
                                               ARCHIVE_OUTPUT_DIRECTORY ${destination})

set(script "CREATE merged.a\nADDLIB libufort_runtime.a\n")
foreach(library libstdc++.a libgcc_eh.a)
  execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=${library} OUTPUT_VARIABLE path
                  OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
  # The archiver's script language cannot spell a '+' or a blank.
  string(REPLACE "+" "x" alias plain-${library})
  # gold refuses a tracing probe in a function that --gc-sections has dropped.
  execute_process(COMMAND ${CMAKE_OBJCOPY} --remove-section=.note.stapsdt --remove-section=.rela.note.stapsdt
                          ${path} ${CMAKE_CURRENT_BINARY_DIR}/${alias} COMMAND_ERROR_IS_FATAL ANY)
  string(APPEND script "ADDLIB ../../runtime/${alias}\n")
endforeach()
file(CONFIGURE OUTPUT merge.mri CONTENT "${script}SAVE\nEND\n")
add_custom_command(TARGET ufort_runtime POST_BUILD WORKING_DIRECTORY ${destination}
                   COMMAND ${CMAKE_AR} -M < ../../runtime/merge.mri
                   COMMAND ${CMAKE_COMMAND} -E rename merged.a libufort_runtime.a)

# The intrinsic modules are source text, which the compiler reads where a program uses them.
file(GLOB modules CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} modules/*.f90)
foreach(module ${modules})
  add_custom_command(OUTPUT ${destination}/${module} DEPENDS ${module}
                     COMMAND ${CMAKE_COMMAND} -E copy ${CMAKE_CURRENT_SOURCE_DIR}/${module}
                             ${destination}/${module})
  list(APPEND copies ${destination}/${module})
endforeach()
add_custom_target(ufort_modules ALL DEPENDS ${copies})
add_dependencies(ufort_runtime ufort_modules)
