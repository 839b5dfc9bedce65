// The protocol's vocabulary, most of which is LLVM's, and its way of counting columns.
#pragma once

#include <llvm/Support/LSP/Protocol.h>

namespace ufort::lsp {

namespace json = llvm::json;
namespace protocol = llvm::lsp;

using Answer = llvm::Expected<json::Value>;

inline llvm::Error failure(protocol::ErrorCode code, const llvm::Twine& message) {
  return llvm::make_error<protocol::LSPError>(message.str(), code);
}

/// What the editor can show, where that changes an answer.
struct Abilities {
  bool markdown = false;
  bool relatedInformation = false;
  bool nestedSymbols = false;
};

/// What lies at a path of keys in nested objects; null if there is nothing.
const json::Value& at(const json::Value& value, std::initializer_list<llvm::StringRef> keys);

/// The protocol counts UTF-16 code units.
int columnsIn(llvm::StringRef text);
/// The bytes before a column. One past the end of the line means its end.
size_t bytesBefore(llvm::StringRef line, int column);

std::string uriOf(llvm::StringRef absolutePath);
/// Nothing unless it is a `file:` URI.
std::optional<std::string> pathOf(llvm::StringRef uri);

} // namespace ufort::lsp
