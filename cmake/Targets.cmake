# What all of the project's own targets have in common.

option(UFORT_WERROR "Treat compiler warnings as errors" OFF)

# Gives a target the project's include root and warnings.
function(ufort_configure target)
  target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wno-missing-field-initializers
                                           $<$<BOOL:${UFORT_WERROR}>:-Werror>)
  # GCC 12 sees overlaps inside std::string that are not there.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -Wno-stringop-overflow -Wno-array-bounds>)
endfunction()

# Makes one static library of every source under the current folder.
function(ufort_library target)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  add_library(${target} STATIC ${sources})
  ufort_configure(${target})
endfunction()
