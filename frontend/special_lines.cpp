#include "frontend/special_lines.h"

namespace ufort {

using llvm::StringRef;

std::optional<StringRef> includedName(StringRef line) {
  line = line.ltrim();
  if (!line.consume_front_insensitive("include")) return std::nullopt;
  line = line.ltrim();
  if (!line.starts_with("'") && !line.starts_with("\"")) return std::nullopt;
  const size_t close = line.find(line.front(), 1);
  return close == StringRef::npos ? std::nullopt : std::optional(line.slice(1, close));
}

std::string lineMarker(unsigned line, StringRef path) {
  std::string marker = "# " + std::to_string(line) + " \"";
  for (const char character : path) {
    if (character == '"' || character == '\\') marker += '\\';
    marker += character == '\n' ? '?' : character;
  }
  return marker + "\"\n";
}

} // namespace ufort
