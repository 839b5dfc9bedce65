// Prints the syntax tree, one statement to a line, with every operation in parentheses.
#pragma once

#include "frontend/ast/program.h"

namespace llvm {
class raw_ostream;
}

namespace ufort::ast {

void print(const File& file, llvm::raw_ostream& out);

} // namespace ufort::ast
