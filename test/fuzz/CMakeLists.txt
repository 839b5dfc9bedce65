# One libFuzzer program for each parser. scripts/fuzz builds and runs them.

function(ufort_fuzzer name)
  add_executable(fuzz_${name} ${name}.cpp)
  ufort_configure(fuzz_${name})
  target_link_libraries(fuzz_${name} PRIVATE ${ARGN})
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
endfunction()

ufort_fuzzer(format ufort_runtime)
ufort_fuzzer(list ufort_runtime)
ufort_fuzzer(namelist ufort_runtime)
ufort_fuzzer(unit_string ufort_runtime)
ufort_fuzzer(baseline ufort_checking)
ufort_fuzzer(metadata ufort_checking)
ufort_fuzzer(settings ufort_checking)

add_compile_definitions(INTRINSIC_MODULES="${PROJECT_SOURCE_DIR}/runtime/modules")
ufort_fuzzer(source ufort_checking)
ufort_fuzzer(module_file ufort_checking)
ufort_fuzzer(gfortran_module ufort_checking)
ufort_fuzzer(comment ufort_checking)
