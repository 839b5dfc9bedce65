# The generator writes the grammar's path into its output, so a relative one keeps that the same everywhere.
set(generated ${CMAKE_CURRENT_BINARY_DIR}/generated)
add_custom_command(
  OUTPUT ${generated}/FortranParser.cpp ${generated}/FortranParser.h
  COMMAND ${ANTLR4_PROGRAM} -Dlanguage=Cpp -no-listener -Werror -package ufort::syntax -o ${generated} Fortran.g4
  WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/grammar
  DEPENDS ${PROJECT_SOURCE_DIR}/grammar/Fortran.g4
  COMMENT "Generating the parser")

find_library(ANTLR4_LIBRARY NAMES libantlr4-runtime.a antlr4-runtime REQUIRED)

add_library(ufort_grammar STATIC ${generated}/FortranParser.cpp)
target_include_directories(ufort_grammar PRIVATE ${PROJECT_SOURCE_DIR})
target_include_directories(ufort_grammar SYSTEM PUBLIC ${generated} ${ANTLR4_INCLUDE_DIR})
target_compile_options(ufort_grammar PRIVATE -w -O2)
target_link_libraries(ufort_grammar PUBLIC llvm_support ${ANTLR4_LIBRARY} ${UUID_LIBRARY})

ufort_library(ufort_frontend)
target_link_libraries(ufort_frontend PUBLIC llvm_support PRIVATE ufort_grammar)
add_dependencies(ufort_headers ufort_grammar)
