// An input is a source file. So that the tests serve as seeds, its length chooses the form and -finfer-units.
#include "test/fuzz/check_source.h"

using namespace ufort;

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const ParseOptions parsing{.form = size % 3 == 0 ? ast::SourceForm::Fixed : ast::SourceForm::Free,
                             .mayFallBackToFreeForm = size % 2 == 0,
                             .keepUnitComments = size % 4 == 0};
  fuzz::checkSource({reinterpret_cast<const char*>(data), size}, parsing, fuzz::ModuleFolder());
  return 0;
}
