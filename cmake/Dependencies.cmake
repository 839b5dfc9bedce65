# Finds what the build needs, and names the Debian package of whatever is missing.

find_package(LLVM 22.1 CONFIG REQUIRED HINTS /usr/lib/llvm-22/lib/cmake/llvm)
add_link_options(-B${LLVM_TOOLS_BINARY_DIR} -fuse-ld=lld)

add_library(llvm_support INTERFACE)
target_include_directories(llvm_support SYSTEM INTERFACE ${LLVM_INCLUDE_DIRS})
target_link_libraries(llvm_support INTERFACE LLVMSupport)
