// An input is a ufort.toml. Its unit strings lie in the file, and its patterns are tried on a path.
#include "checking/project/settings.h"
#include "checking/project/paths.h"
#include "frontend/render.h"

#include <llvm/Support/raw_ostream.h>

using namespace ufort;

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  SourceManager sources;
  Diagnostics diagnostics(sources);
  const SourceFile& file = sources.addBuffer("ufort.toml", {reinterpret_cast<const char*>(data), size});
  const checking::Settings settings = checking::parseSettings(file, diagnostics);
  renderText(diagnostics, llvm::nulls(), false);
  for (const checking::Settings::Text& pattern : settings.exclude)
    checking::fitsPattern(pattern.text, "tests/unit/snow.F90");
  for (const checking::Settings::Text& pair : settings.conventions.same)
    if (!file.contains(pair.range.begin) || !file.contains(pair.range.end)) std::abort();
  for (const auto& [word, unit] : settings.conventions.spellings)
    if (!file.contains(unit.range.begin) || !file.contains(unit.range.end)) std::abort();
  return 0;
}
