# `cmake --install` and CPack. The tree is relocatable: ufort finds lib/ufort from its own place in bin.

install(TARGETS ufort ufort-units DESTINATION bin)
install(DIRECTORY ${PROJECT_BINARY_DIR}/lib/ufort DESTINATION lib)
install(FILES README.md DESTINATION share/doc/ufort OPTIONAL)
install(DIRECTORY docs examples DESTINATION share/doc/ufort)

add_custom_command(OUTPUT ufort.1 DEPENDS ufort driver/ufort.1.in cmake/ManPage.cmake VERBATIM
                   COMMAND ${CMAKE_COMMAND} -DUFORT=$<TARGET_FILE:ufort> -DVERSION=${PROJECT_VERSION}
                           -DTEMPLATE=${PROJECT_SOURCE_DIR}/driver/ufort.1.in
                           -P ${PROJECT_SOURCE_DIR}/cmake/ManPage.cmake)
add_custom_target(man_page ALL DEPENDS ufort.1)
install(FILES ${PROJECT_BINARY_DIR}/ufort.1 DESTINATION share/man/man1)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The ufort project")
set(CPACK_PACKAGE_DESCRIPTION "ufort checks and converts physical units, and compiles Fortran to native code.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# ufort runs cc and cpp. The programs that it links call libmvec functions that came with glibc 2.35.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "gcc, cpp, binutils, libc6-dev (>= 2.35)")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS libgfortran5)
include(CPack)
