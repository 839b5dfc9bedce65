// --help, --version and their like.
#pragma once

#include "driver/options.h"

namespace llvm {
class raw_ostream;
}

namespace ufort::driver {

void printVersion(llvm::raw_ostream& out);

/// What is asked of another tool goes straight to standard output.
void answer(Query query, const Options& options, llvm::raw_ostream& out, Diagnostics& diagnostics);

} // namespace ufort::driver
