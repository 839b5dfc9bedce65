# The lit suites, and one GoogleTest program for each folder under unit/. ctest runs them all.

ufort_find_llvm_tool(LIT_PROGRAM lit llvm-22-tools)
ufort_find_llvm_tool(FILECHECK_PROGRAM FileCheck llvm-22-tools)
find_package(GTest QUIET)
ufort_require(GTest_FOUND GoogleTest libgtest-dev)

cmake_path(GET FILECHECK_PROGRAM PARENT_PATH LLVM_TEST_TOOLS)
# The Python that came with lit, which is the first on the tests' PATH too.
find_program(PYTHON_PROGRAM python3 PATHS ${LLVM_TOOLS_BINARY_DIR} /usr/bin NO_DEFAULT_PATH)
ufort_require(PYTHON_PROGRAM Python python3)
file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/python)
file(CREATE_LINK ${PYTHON_PROGRAM} ${CMAKE_CURRENT_BINARY_DIR}/python/python3 SYMBOLIC)

configure_file(support/lit.site.cfg.py.in lit.site.cfg.py @ONLY)
configure_file(support/ufort-lit.in ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/ufort-lit @ONLY)
add_test(NAME lit COMMAND ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/ufort-lit)

# While lit runs, ufort logs each diagnostic that it gives. One that is declared and not logged has no test.
set(log ${CMAKE_CURRENT_BINARY_DIR}/diagnostics.log)
add_test(NAME clear_diagnostic_log COMMAND ${CMAKE_COMMAND} -E rm -f ${log})
add_test(NAME diagnostics COMMAND ${PYTHON_PROGRAM} ${CMAKE_CURRENT_SOURCE_DIR}/support/check_diagnostics.py
                                  ${PROJECT_SOURCE_DIR} ${log})
set_tests_properties(clear_diagnostic_log PROPERTIES FIXTURES_SETUP empty_log)
set_tests_properties(lit PROPERTIES FIXTURES_REQUIRED empty_log FIXTURES_SETUP full_log
                                    ENVIRONMENT UFORT_DIAGNOSTIC_LOG=${log})
set_tests_properties(diagnostics PROPERTIES FIXTURES_REQUIRED full_log)

foreach(library units runtime calculator)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS unit/${library}/*.cpp)
  if(sources)
    add_executable(${library}_tests ${sources})
    ufort_configure(${library}_tests)
    target_link_libraries(${library}_tests PRIVATE ufort_${library} GTest::gtest_main)
    set_target_properties(${library}_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    add_test(NAME ${library} COMMAND ${library}_tests --gtest_brief=1)
  endif()
endforeach()

if(UFORT_SANITIZE)
  add_subdirectory(fuzz)
endif()
