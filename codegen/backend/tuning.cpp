#include "codegen/backend/tuning.h"

#include <llvm/MC/MCSubtargetInfo.h>
#include <llvm/Support/CommandLine.h>
#include <llvm/Support/Process.h>
#include <llvm/Support/StringSaver.h>
#include <llvm/Target/TargetMachine.h>

namespace ufort::codegen {
namespace {

constexpr const char* settings[] = {
    "ufort",
    "-epilogue-vectorization-minimum-VF=8",
    // Over all of an outer loop, two columns of one array seem to overlap, and the vector code would never
    // run.
    "-hoist-runtime-checks=false",
    // A loop that also adds up a sum is vectorized, with the additions kept in their order.
    "-force-ordered-reductions",
    // For elemental functions, whose loops vectorize only if they are inlined.
    "-inlinehint-threshold=1200",
};

void applySettings(const llvm::TargetMachine& machine) {
  llvm::SmallVector<const char*> arguments(std::begin(settings), std::end(settings));
  // With wide vectors, interleave only reductions. Other loops gain nothing by it, and leave more trips to
  // the remainder.
  if (machine.getTargetTriple().isX86_64() && machine.getMCSubtargetInfo()->checkFeatures("+avx"))
    arguments.push_back("-small-loop-cost=0");
  llvm::BumpPtrAllocator arena;
  llvm::StringSaver saver(arena);
  if (const auto extra = llvm::sys::Process::GetEnv("UFORT_LLVM_OPTIONS"))
    llvm::cl::TokenizeGNUCommandLine(*extra, saver, arguments);
  llvm::cl::ParseCommandLineOptions(static_cast<int>(arguments.size()), arguments.data());
}

} // namespace

void tuneLlvm(const llvm::TargetMachine& machine) {
  [[maybe_unused]] static const bool isApplied = (applySettings(machine), true);
}

} // namespace ufort::codegen
