// An input is a source file. So that the tests serve as seeds, its length chooses the form, and whether it is
// checked as ufort-check does, with -finfer-units, or without.
#include "test/fuzz/check_program.h"
#include "test/fuzz/check_source.h"

using namespace ufort;

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const llvm::StringRef text(reinterpret_cast<const char*>(data), size);
  const ParseOptions parsing{.form = size % 3 == 0 ? ast::SourceForm::Fixed : ast::SourceForm::Free,
                             .mayFallBackToFreeForm = size % 2 == 0,
                             .keepUnitComments = size % 5 == 0};
  if (size % 5 >= 2)
    fuzz::checkProgram(text, parsing);
  else
    fuzz::checkSource(text, parsing, fuzz::ModuleFolder());
  return 0;
}
