// An input is a baseline. One that is accepted is written, and reads back the same.
#include "checking/reports/baseline.h"
#include "frontend/render.h"

#include <llvm/Support/raw_ostream.h>

using namespace ufort;

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  SourceManager sources;
  Diagnostics diagnostics(sources);
  const SourceFile& file = sources.addBuffer("known", {reinterpret_cast<const char*>(data), size});
  const checking::Baseline first = checking::parseBaseline(file, diagnostics);
  renderText(diagnostics, llvm::nulls(), false);
  if (diagnostics.hasErrors()) return 0;
  const checking::Baseline second =
      checking::parseBaseline(sources.addBuffer("again", checking::formatBaseline(first)), diagnostics);
  if (diagnostics.hasErrors() || !std::ranges::is_permutation(first, second) ||
      llvm::is_contained(checking::findKnown(first, second), false))
    std::abort();
  return 0;
}
