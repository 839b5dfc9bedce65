ufort_library(ufort_sema)
target_link_libraries(ufort_sema PUBLIC ufort_frontend $<TARGET_NAME_IF_EXISTS:ufort_units> llvm_support)
