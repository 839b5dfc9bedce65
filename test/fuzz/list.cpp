// An input is a byte of modes, four that choose items, and list-directed data. What is read must also write,
// and read back as the same text.
#include "test/fuzz/io_statement.h"

using namespace ufort::fuzz;

namespace {

std::vector<char> written(std::vector<Variable>& variables, unsigned modes) {
  std::vector<char> text(1000);
  Statement statement(IoVerb::Write, IoStyle::ListDirected);
  if (statement.internal(text).modes(modes).set(Specifier::Delim, "quote").items(variables).end() != 0)
    std::abort();
  return text;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  Input input(data, size);
  const unsigned modes = input.takeByte();
  std::vector<Variable> variables = chooseVariables(input, 4);
  if ((modes & 8) != 0) {
    std::vector<char> internal(input.text.begin(), input.text.end());
    Statement(IoVerb::Read, IoStyle::ListDirected).internal(internal).modes(modes).items(variables).end();
  } else {
    const DataFile file(input.text);
    Statement(IoVerb::Read, IoStyle::ListDirected).modes(modes).items(variables).end();
  }

  std::vector<char> text = written(variables, modes);
  if (Statement(IoVerb::Read, IoStyle::ListDirected).internal(text).modes(modes).items(variables).end() !=
          0 ||
      written(variables, modes) != text)
    std::abort();
  return 0;
}
