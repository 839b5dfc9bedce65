file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(ufort-lsp ${sources})
ufort_configure(ufort-lsp)
target_link_libraries(ufort-lsp PRIVATE ufort_check_setup ufort_editing LLVMSupportLSP)
# For the intrinsic modules.
add_dependencies(ufort-lsp ufort_runtime)
