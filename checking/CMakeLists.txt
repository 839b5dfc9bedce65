ufort_library(ufort_checking)
target_link_libraries(ufort_checking PUBLIC ufort_sema)
target_include_directories(ufort_checking SYSTEM PRIVATE ${TOML_INCLUDE_DIR})
