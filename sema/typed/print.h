// Prints the typed tree as an outline: a symbol, statement or expression to a line, above what it holds.
#pragma once

#include "sema/typed/symbol.h"

namespace llvm {
class raw_ostream;
}

namespace ufort::typed {

void print(const Program& program, const SourceManager& sources, llvm::raw_ostream& out);

} // namespace ufort::typed
