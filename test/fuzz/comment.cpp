// The lines of an input are the comments of a small program, in turn. Every place that a unit is said to come
// from lies in the file.
#include "test/fuzz/check_program.h"

using namespace ufort;

namespace {

/// Each `@` takes a line. The statements agree if the first three are a length, a time and a speed.
constexpr llvm::StringRef program = R"(subroutine step(x, t, v, a, b, c)
  real :: x  !@
  real :: t  !@
  real :: v  !<@
             !!@
  !>@
  !!@
  real :: a
  real :: b, &  !@
    c           !@
  real, parameter :: k = 273.15  !@
  v = x/t
  if (a > b) c = a - b
  b = sqrt(c*a) + k
  x = 1000*v*t
end
)";

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  llvm::StringRef rest(reinterpret_cast<const char*>(data), size);
  std::string text;
  for (const char character : program) {
    if (character == '@') {
      const auto [line, others] = rest.split('\n');
      text += line;
      rest = others;
    } else {
      text += character;
    }
  }
  fuzz::checkProgram(text, {.form = ast::SourceForm::Free});
  return 0;
}
