# What ufort and ufort-check share. It needs nothing of LLVM's code generator.
set(shared big_stack gfortran_options heap installation messages option preprocess process scratch source_options
           warning_options)
list(TRANSFORM shared REPLACE ".+" "${CMAKE_CURRENT_SOURCE_DIR}/\\0.cpp")
add_library(ufort_command STATIC ${shared})
ufort_configure(ufort_command)
set_source_files_properties(installation.cpp PROPERTIES COMPILE_DEFINITIONS UFORT_VERSION="${PROJECT_VERSION}")
target_link_libraries(ufort_command PUBLIC ufort_checking)
# A command always starts cold: leave the loader nothing to relocate, and as little as possible to load.
target_link_options(ufort_command INTERFACE -no-pie -static-libstdc++ -static-libgcc LINKER:--gc-sections,--as-needed)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(REMOVE_ITEM sources ${shared})
add_executable(ufort ${sources})
ufort_configure(ufort)
target_link_libraries(ufort PRIVATE ufort_command ufort_codegen ufort_backend ufort_erasure)
add_dependencies(ufort ufort_runtime)
# fpm tells compilers by their file names alone. Under this one, ufort gets the options of gfortran's profiles.
add_custom_command(TARGET ufort POST_BUILD VERBATIM
                   COMMAND ${CMAKE_COMMAND} -E create_symlink ufort $<TARGET_FILE:ufort>-gfortran)

add_subdirectory(calculator)
add_subdirectory(check)
