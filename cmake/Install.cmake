# `cmake --install` and CPack. The tree is relocatable: ufort finds lib/ufort from its own place in bin.

install(TARGETS ufort ufort-check ufort-lsp ufort-units DESTINATION bin)
install(FILES $<TARGET_FILE:ufort>-gfortran DESTINATION bin)
if(UFORT_PORTABLE)
  install(SCRIPT cmake/Portable.cmake)
endif()
install(DIRECTORY ${PROJECT_BINARY_DIR}/lib/ufort DESTINATION lib)
install(FILES README.md DESTINATION share/doc/ufort OPTIONAL)
install(DIRECTORY docs examples DESTINATION share/doc/ufort)
install(DIRECTORY editors/emacs editors/neovim DESTINATION share/ufort/editors)
# scripts/package makes it.
install(FILES ${PROJECT_BINARY_DIR}/ufort.vsix DESTINATION share/ufort/editors OPTIONAL)

# A man page lists the options that its command does under --help.
function(ufort_man_page command template)
  add_custom_command(OUTPUT ${command}.1 DEPENDS ${command} ${template} cmake/ManPage.cmake VERBATIM
                     COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:${command}> -DVERSION=${PROJECT_VERSION}
                             -DTEMPLATE=${PROJECT_SOURCE_DIR}/${template} -DPAGE=${command}.1
                             -P ${PROJECT_SOURCE_DIR}/cmake/ManPage.cmake)
  install(FILES ${PROJECT_BINARY_DIR}/${command}.1 DESTINATION share/man/man1)
endfunction()
ufort_man_page(ufort driver/ufort.1.in)
ufort_man_page(ufort-check driver/check/ufort-check.1.in)
ufort_man_page(ufort-lsp lsp/ufort-lsp.1.in)

# Everything that is installed, and no tests.
add_custom_target(product ALL DEPENDS ufort.1 ufort-check.1 ufort-lsp.1)
add_dependencies(product ufort ufort-check ufort-lsp ufort-units)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The ufort project")
set(CPACK_PACKAGE_DESCRIPTION "ufort checks and converts physical units, and compiles Fortran to native code.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# ufort runs cc and cpp, and under -fopenmp links libomp.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "gcc, cpp, binutils, libc6-dev, libomp-22-dev")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS libgfortran5)
include(CPack)
