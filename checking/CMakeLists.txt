ufort_library(ufort_checking)
target_link_libraries(ufort_checking PUBLIC ufort_sema PRIVATE ufort_editing)
target_include_directories(ufort_checking SYSTEM PRIVATE ${TOML_INCLUDE_DIR})
