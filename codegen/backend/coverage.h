// --coverage. LLVM's own pass writes a format that gcov has not read since GCC 12, and needs Clang's runtime.
#pragma once

#include <llvm/ADT/StringRef.h>

#include <string>

namespace llvm {
class Module;
} // namespace llvm

namespace ufort::codegen {

/// Makes the program count how often it takes each branch, and add that to the data file when it ends.
/// The module must have line numbers, and not be optimized yet. Returns the contents of the notes file.
std::string addCoverage(llvm::Module& module, llvm::StringRef dataPath);

} // namespace ufort::codegen
