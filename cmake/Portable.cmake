# Run on installing: sees that the commands need nothing of the machine that built them.

foreach(name ufort ufort-check ufort-lsp ufort-units)
  set(command $ENV{DESTDIR}${CMAKE_INSTALL_PREFIX}/bin/${name})
  # conda's compilers add their own folder of libraries.
  file(RPATH_REMOVE FILE ${command})
  file(GET_RUNTIME_DEPENDENCIES EXECUTABLES ${command} PRE_EXCLUDE_REGEXES "^(ld-linux.*|lib(c|m|dl|rt|pthread))[.]so"
       RESOLVED_DEPENDENCIES_VAR found UNRESOLVED_DEPENDENCIES_VAR lost)
  if(found OR lost)
    message(FATAL_ERROR "${name} needs more than glibc: ${found} ${lost}")
  endif()
endforeach()
