// An input is the text of gfortran's module file for `library`, which a program uses.
#include "test/fuzz/check_source.h"

using namespace ufort;

namespace {

constexpr const char* user = R"(use library
type(point) :: p
type(solver) :: s
print *, scaled([1.0], 2.0), scaled(1), peek(world), framed('a', [1_8, 2_8]), p .plus. point('a'), world == world
print *, apply(chosen), reveal(copy), roots, table, odd, tally, finish(s)
p = 1.0
call start(s)
call grow(a, b)
write (*, settings)
end
)";

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const fuzz::ModuleFolder folder;
  std::error_code error;
  llvm::raw_fd_ostream(folder.path() + "/library.mod", error)
      .write(reinterpret_cast<const char*>(data), size);
  fuzz::checkSource(user, {.keepUnitComments = size % 2 == 0}, folder);
  return 0;
}
