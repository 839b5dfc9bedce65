// --help, --version and their like.
#pragma once

#include "driver/options.h"

namespace llvm {
class raw_ostream;
}

namespace ufort::driver {

void answer(Query query, llvm::raw_ostream& out);

} // namespace ufort::driver
