# Finds what the build needs, and names the Debian package of whatever is missing.

# Stops configuring unless a find_* command set the variable.
function(ufort_require variable what package)
  if(NOT ${variable})
    message(FATAL_ERROR "Cannot find ${what}. Install the Debian package ${package}, or run scripts/setup.")
  endif()
endfunction()

# Sets the variable to one of LLVM's programs.
function(ufort_find_llvm_tool variable name package)
  find_program(${variable} ${name} PATHS ${LLVM_TOOLS_BINARY_DIR} ${LLVM_INSTALL_PREFIX}/libexec/llvm NO_DEFAULT_PATH)
  ufort_require(${variable} "LLVM's ${name}" ${package})
endfunction()

option(UFORT_PORTABLE "Link every library but glibc statically, so that the commands can go to other machines" OFF)
set(ZLIB_USE_STATIC_LIBS ${UFORT_PORTABLE})

# LLVM's package file needs these two, and would blame itself for their absence.
find_package(ZLIB QUIET)
ufort_require(ZLIB_FOUND zlib zlib1g-dev)
find_path(ZSTD_INCLUDE_DIR zstd.h)
ufort_require(ZSTD_INCLUDE_DIR zstd libzstd-dev)

find_package(LLVM 22.1 CONFIG QUIET HINTS /usr/lib/llvm-22/lib/cmake/llvm)
ufort_require(LLVM_FOUND "LLVM 22" llvm-22-dev)
ufort_find_llvm_tool(LLD_PROGRAM ld.lld lld-22)
add_link_options(-B${LLVM_TOOLS_BINARY_DIR} -fuse-ld=lld)
if(UFORT_PORTABLE)
  find_library(ZSTD_ARCHIVE libzstd.a)
  ufort_require(ZSTD_ARCHIVE "the static zstd" libzstd-dev)
  get_target_property(libraries LLVMSupport INTERFACE_LINK_LIBRARIES)
  list(TRANSFORM libraries REPLACE "^zstd::.*" ${ZSTD_ARCHIVE})
  set_target_properties(LLVMSupport PROPERTIES INTERFACE_LINK_LIBRARIES "${libraries}")
endif()

add_library(llvm_support INTERFACE)
target_include_directories(llvm_support SYSTEM INTERFACE ${LLVM_INCLUDE_DIRS})
target_link_libraries(llvm_support INTERFACE LLVMSupport)

find_program(ANTLR4_PROGRAM antlr4)
ufort_require(ANTLR4_PROGRAM "the ANTLR4 generator" antlr4)
find_path(ANTLR4_INCLUDE_DIR antlr4-runtime.h PATH_SUFFIXES antlr4-runtime)
ufort_require(ANTLR4_INCLUDE_DIR "the ANTLR4 C++ runtime" libantlr4-runtime-dev)
find_library(UUID_LIBRARY uuid)
ufort_require(UUID_LIBRARY libuuid uuid-dev)

# It comes with GCC, in the folder of GCC's own libraries.
file(GLOB gcc_folders /usr/lib/gcc/*/*)
find_library(BACKTRACE_LIBRARY libbacktrace.a HINTS ${CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES} ${gcc_folders})
ufort_require(BACKTRACE_LIBRARY libbacktrace libgcc-12-dev)
cmake_path(GET BACKTRACE_LIBRARY PARENT_PATH backtrace_folder)
find_path(BACKTRACE_INCLUDE_DIR backtrace.h HINTS ${backtrace_folder}/include)
ufort_require(BACKTRACE_INCLUDE_DIR "libbacktrace's header" libgcc-12-dev)

# Only its headers, so that the commands need nothing of it at run time.
find_path(TOML_INCLUDE_DIR toml++/toml.h)
ufort_require(TOML_INCLUDE_DIR toml++ libtomlplusplus-dev)
