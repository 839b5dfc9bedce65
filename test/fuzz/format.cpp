// An input is a byte of modes, three that choose items, a format, a line feed and data. The data is read with
// the format, and the values are then written with it.
#include "runtime/format/format.h"
#include "test/fuzz/io_statement.h"

using namespace ufort::fuzz;
using namespace ufort::runtime;

namespace {

// A format can ask for any amount of output, which is not a fault.
bool isModest(std::string_view format) {
  std::vector<Edit> storage(maximumEdits(format));
  const ParsedFormat parsed = parseFormat(format, storage.data());
  double repeats = 1;
  int32_t widest = 1;
  for (const Edit& edit : parsed.edits) {
    if (!edit.isData()) repeats *= std::max(edit.repeat, 1);
    widest = std::max({widest, edit.width, edit.digits, edit.exponentDigits, edit.unitWidth, edit.value});
  }
  return parsed.error || repeats * widest < 20'000;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  Input input(data, size);
  const unsigned modes = input.takeByte();
  std::vector<Variable> variables = chooseVariables(input, 3);
  const std::string_view format = input.text.substr(0, input.text.find('\n'));
  const std::string_view contents = input.text.substr(std::min(format.size() + 1, input.text.size()));
  if (!isModest(format)) return -1;

  std::vector<char> internal(contents.begin(), contents.end());
  const DataFile file(contents);
  for (const IoVerb verb : {IoVerb::Read, IoVerb::Read, IoVerb::Backspace, IoVerb::Write, IoVerb::Write}) {
    Statement statement(verb, IoStyle::Formatted);
    if (verb != IoVerb::Backspace) {
      if ((modes & 8) != 0)
        statement.internal(internal, 1 + (modes & 1));
      else if ((modes & 16) != 0)
        statement.set(Specifier::Advance, "no");
      statement.set(Specifier::Pad, (modes & 2) != 0 ? "no" : "yes").format(format).items(variables);
    }
    statement.end();
  }
  return 0;
}
