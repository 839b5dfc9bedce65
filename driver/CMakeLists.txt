file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(ufort ${sources})
ufort_configure(ufort)
set_source_files_properties(installation.cpp PROPERTIES COMPILE_DEFINITIONS UFORT_VERSION="${PROJECT_VERSION}")
target_link_libraries(ufort PRIVATE ufort_codegen ufort_backend ufort_erasure ufort_sema ufort_frontend)
add_dependencies(ufort ufort_runtime)
# A compiler always starts cold: leave the loader nothing to relocate, and as little as possible to load.
target_link_options(ufort PRIVATE -no-pie -static-libstdc++ -static-libgcc LINKER:--gc-sections,--as-needed)

add_subdirectory(calculator)
