# Makes the ARCHIVE that programs link from the runtime's OBJECTS, so that `cc main.o libufort_runtime.a -lm` is enough
# and the program needs libc and libm alone.
#
# Some parts use the C++ library, or its unwinder. Each is linked with a copy that it keeps to itself: a C++ program that found those
# symbols here would have two unwinders and two sets of `new` and `delete`.

function(run)
  execute_process(COMMAND ${ARGN} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

# Replaces the objects whose paths match by one, in which only the symbols that match `exported` are global.
# Further arguments are libraries that it needs.
function(seal sealed paths exported)
  set(parts ${OBJECTS})
  list(FILTER parts INCLUDE REGEX ${paths})
  list(FILTER OBJECTS EXCLUDE REGEX ${paths})
  run(${CXX} -r -nostdlib -fuse-ld=bfd -Wl,--force-group-allocation ${parts} ${ARGN} -l:libstdc++.a -lgcc_eh
      -o ${sealed})
  # A unique symbol can be made local only once it is weak.
  execute_process(COMMAND ${NM} ${sealed} OUTPUT_VARIABLE symbols COMMAND_ERROR_IS_FATAL ANY)
  string(REGEX MATCHALL " u [^\n]+" unique "${symbols}")
  list(TRANSFORM unique REPLACE " u " --weaken-symbol=)
  # gold refuses a tracing probe in a function that --gc-sections has dropped.
  run(${OBJCOPY} ${unique} --remove-section=.note.stapsdt --remove-section=.rela.note.stapsdt ${sealed})
  run(${OBJCOPY} --wildcard --keep-global-symbol=${exported} ${sealed})
  set(OBJECTS ${OBJECTS} ${sealed} PARENT_SCOPE)
endfunction()

seal(unit_reader.o "/(units|tables)/[^/]*$" ufort_unit_*)
seal(digits.o "/numbers/digits[^/]*$" _ZN5ufort*)
seal(backtrace.o "/program/backtrace[^/]*$" ufort_* ${BACKTRACE})

file(REMOVE new.a)
run(${AR} qcs new.a ${OBJECTS})
cmake_path(GET ARCHIVE PARENT_PATH folder)
file(MAKE_DIRECTORY ${folder})
file(RENAME new.a ${ARCHIVE})
