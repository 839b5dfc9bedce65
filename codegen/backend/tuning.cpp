#include "codegen/backend/tuning.h"

#include <llvm/Support/CommandLine.h>
#include <llvm/Support/Process.h>
#include <llvm/Support/StringSaver.h>

namespace ufort::codegen {
namespace {

constexpr const char* settings[] = {
    "ufort",
};

void applySettings() {
  llvm::SmallVector<const char*> arguments(std::begin(settings), std::end(settings));
  llvm::BumpPtrAllocator arena;
  llvm::StringSaver saver(arena);
  if (const auto extra = llvm::sys::Process::GetEnv("UFORT_LLVM_OPTIONS"))
    llvm::cl::TokenizeGNUCommandLine(*extra, saver, arguments);
  llvm::cl::ParseCommandLineOptions(static_cast<int>(arguments.size()), arguments.data());
}

} // namespace

void tuneLlvm() { [[maybe_unused]] static const bool isApplied = (applySettings(), true); }

} // namespace ufort::codegen
