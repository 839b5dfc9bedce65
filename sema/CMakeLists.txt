ufort_library(ufort_sema)
target_link_libraries(ufort_sema PUBLIC ufort_frontend ufort_units llvm_support PRIVATE ZLIB::ZLIB)
# Constant formats are checked by the parser that will run them.
target_sources(ufort_sema PRIVATE ${PROJECT_SOURCE_DIR}/runtime/format/format.cpp)
