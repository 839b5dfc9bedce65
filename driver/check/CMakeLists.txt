file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(ufort-check ${sources})
ufort_configure(ufort-check)
target_link_libraries(ufort-check PRIVATE ufort_command)
# For the intrinsic modules.
add_dependencies(ufort-check ufort_runtime)
