# ccache and precompiled headers, set up so that a clone in another folder finds the same objects cached.

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER
      env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1 CCACHE_DEPEND=1
      CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE_PROGRAM})
endif()

set(common_headers
    algorithm array cmath complex deque functional map memory optional set span string unordered_map variant
    vector llvm/ADT/APFloat.h llvm/ADT/DenseMap.h llvm/ADT/DenseSet.h llvm/ADT/MapVector.h llvm/ADT/STLExtras.h
    llvm/ADT/StringExtras.h llvm/ADT/StringMap.h llvm/Support/Allocator.h llvm/Support/FormatVariadic.h
    llvm/Support/raw_ostream.h)
set(ir_headers ${common_headers} llvm/IR/IRBuilder.h llvm/IR/Module.h)
set(protocol_headers ${common_headers} llvm/Support/LSP/Transport.h llvm/Support/VirtualFileSystem.h)
set(parser_headers ${common_headers})
# GCC forgets `#pragma once` in a precompiled header, and ANTLR's have no other guard.
if(CMAKE_CXX_COMPILER_ID STREQUAL Clang)
  list(APPEND parser_headers antlr4-runtime.h)
endif()
set(parser_flags -isystem ${ANTLR4_INCLUDE_DIR})

# What has to be generated before a source file can be read; scripts/lint builds it.
add_custom_target(ufort_headers)

# CMake's own precompiled headers hold the build folder's path, and ccache hashes their contents. One that
# Clang makes from nothing but -include options is the same everywhere.
function(ufort_add_clang_pch name pch)
  string(TOUPPER ${CMAKE_BUILD_TYPE} configuration)
  separate_arguments(flags UNIX_COMMAND "${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${configuration}}")
  list(TRANSFORM ARGN PREPEND --include=)
  add_custom_command(
    OUTPUT ${pch} DEPFILE ${pch}.d COMMENT "Precompiling ${name} headers" VERBATIM
    COMMAND ${CMAKE_CXX_COMPILER} -std=c++${CMAKE_CXX_STANDARD} ${flags} -isystem ${LLVM_INCLUDE_DIR}
            ${${name}_flags} ${ARGN}
            -fpch-instantiate-templates -Xclang -fno-pch-timestamp -MD -MF ${pch}.d
            -c -x c++-header ${LLVM_INCLUDE_DIR}/llvm/Config/llvm-config.h -o ${pch})
  add_custom_target(ufort_${name}_pch DEPENDS ${pch})
  add_dependencies(ufort_headers ufort_${name}_pch)
endfunction()

# Gives each target the precompiled form of the list `${name}_headers`.
function(ufort_precompile name)
  if(CMAKE_DISABLE_PRECOMPILE_HEADERS)
    return()
  endif()
  set(pch ${PROJECT_BINARY_DIR}/${name}.pch)
  if(CMAKE_CXX_COMPILER_ID STREQUAL Clang)
    ufort_add_clang_pch(${name} ${pch} ${${name}_headers})
  endif()
  list(TRANSFORM ${name}_headers REPLACE ".+" "<\\0>" OUTPUT_VARIABLE includes)
  foreach(target ${ARGN})
    if(CMAKE_CXX_COMPILER_ID STREQUAL Clang)
      add_dependencies(${target} ufort_${name}_pch)
      target_compile_options(${target} PRIVATE -include-pch ${pch})
    else()
      target_precompile_headers(${target} PRIVATE ${includes})
    endif()
  endforeach()
endfunction()
