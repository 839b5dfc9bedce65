// An input is the module file of `m`, which a program uses. Most get a valid checksum added, as a mutation
// would otherwise never get past that.
#include "test/fuzz/check_source.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/xxhash.h>

using namespace ufort;

namespace {

constexpr const char* user = R"(use m
print *, x, f(x), g(x), x%a, u(1.0), p + p
call s(x, p)
end
)";

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  std::string text(reinterpret_cast<const char*>(data), size);
  if (size % 8 != 0) text += "!checksum " + llvm::utohexstr(llvm::xxh3_64bits(text), true, 16) + "\n";
  const fuzz::ModuleFolder folder;
  std::error_code error;
  llvm::raw_fd_ostream(folder.path() + "/m.mod", error) << text;
  fuzz::checkSource(user, {.keepUnitComments = size % 2 == 0}, folder);
  return 0;
}
