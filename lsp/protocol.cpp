#include "lsp/protocol.h"

#include "frontend/encoding.h"

namespace ufort::lsp {

const json::Value& at(const json::Value& value, std::initializer_list<llvm::StringRef> keys) {
  static const json::Value nothing = nullptr;
  const json::Value* found = &value;
  for (const llvm::StringRef key : keys) {
    const json::Object* object = found->getAsObject();
    found = object ? object->get(key) : nullptr;
    if (!found) return nothing;
  }
  return *found;
}

int columnsIn(llvm::StringRef text) {
  const auto needsPair = [](unsigned char byte) { return byte >= 0xF0; };
  return static_cast<int>(countCharacters(text) + llvm::count_if(text, needsPair));
}

size_t bytesBefore(llvm::StringRef line, int column) {
  size_t bytes = 0;
  while (column > 0 && bytes < line.size()) {
    const llvm::StringRef character = firstCharacter(line.substr(bytes));
    bytes += character.size();
    column -= columnsIn(character);
  }
  return bytes;
}

std::string uriOf(llvm::StringRef absolutePath) {
  const auto uri = llvm::expectedToOptional(protocol::URIForFile::fromFile(absolutePath));
  return uri ? uri->uri().str() : "";
}

std::optional<std::string> pathOf(llvm::StringRef uri) {
  const auto parsed = llvm::expectedToOptional(protocol::URIForFile::fromURI(uri));
  if (!parsed || !uri.starts_with("file:") || !parsed->file().starts_with("/")) return std::nullopt;
  return parsed->file().str();
}

} // namespace ufort::lsp
