# From a command line to a project, which the language server needs too.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/main.cpp$")
add_library(ufort_check_setup STATIC ${sources})
ufort_configure(ufort_check_setup)
target_link_libraries(ufort_check_setup PUBLIC ufort_command)

add_executable(ufort-check main.cpp)
ufort_configure(ufort-check)
target_link_libraries(ufort-check PRIVATE ufort_check_setup)
# For the intrinsic modules.
add_dependencies(ufort-check ufort_runtime)
