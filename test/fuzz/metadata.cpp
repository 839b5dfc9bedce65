// An input is a CCPP `.meta` file. Every table has a name, and every unit is some text of the file.
#include "checking/project/metadata.h"
#include "frontend/render.h"

#include <llvm/Support/raw_ostream.h>

using namespace ufort;

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  SourceManager sources;
  Diagnostics diagnostics(sources);
  const SourceFile& file = sources.addBuffer("scheme.meta", {reinterpret_cast<const char*>(data), size});
  for (const checking::MetadataTable& table : checking::parseMetadata(file, diagnostics)) {
    if (table.name.empty()) std::abort();
    for (const checking::MetadataTable::Entry& entry : table.entries)
      if (entry.units.isValid() && (!file.contains(entry.units.end) || sources.text(entry.units).empty()))
        std::abort();
  }
  renderText(diagnostics, llvm::nulls(), false);
  return 0;
}
