ufort_library(ufort_backend)
# Only the host's target, and statically: the shared libLLVM takes 30 ms to load.
llvm_map_components_to_libnames(llvm_libraries nativecodegen passes bitreader bitwriter linker object)
target_link_libraries(ufort_backend PUBLIC llvm_support ${llvm_libraries})
