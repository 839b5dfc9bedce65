# The lit suites, and one GoogleTest program for each folder under unit/. ctest runs them all.

ufort_find_llvm_tool(LIT_PROGRAM lit llvm-22-tools)
ufort_find_llvm_tool(FILECHECK_PROGRAM FileCheck llvm-22-tools)
find_package(GTest QUIET)
ufort_require(GTest_FOUND GoogleTest libgtest-dev)

configure_file(support/lit.site.cfg.py.in lit.site.cfg.py @ONLY)
configure_file(support/ufort-lit.in ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/ufort-lit @ONLY)
add_test(NAME lit COMMAND ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/ufort-lit)

foreach(library units runtime)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS unit/${library}/*.cpp)
  if(sources)
    add_executable(${library}_tests ${sources})
    ufort_configure(${library}_tests)
    target_link_libraries(${library}_tests PRIVATE ufort_${library} GTest::gtest_main)
    set_target_properties(${library}_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    add_test(NAME ${library} COMMAND ${library}_tests --gtest_brief=1)
  endif()
endforeach()
