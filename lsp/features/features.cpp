#include "lsp/features/features.h"

namespace ufort::lsp {
namespace {

template <typename Type> std::optional<Type> decoded(const json::Value& value) {
  Type result;
  json::Path::Root root;
  return fromJSON(value, result, root) ? std::optional(result) : std::nullopt;
}

using Subject = Feature::Subject;

// clang-format off
constexpr Feature table[] = {
    {"textDocument/hover",             Subject::Position, false, hover},
    {"textDocument/inlayHint",         Subject::Range,    false, inlayHints},
    {"textDocument/definition",        Subject::Position, false, definition},
    {"textDocument/references",        Subject::Position, true,  references},
    {"textDocument/documentHighlight", Subject::Position, false, highlights},
    {"textDocument/prepareRename",     Subject::Position, false, prepareRename},
    {"textDocument/rename",            Subject::Position, true,  rename},
    {"textDocument/completion",        Subject::Position, false, completion},
    {"textDocument/signatureHelp",     Subject::Position, false, signatureHelp},
    {"textDocument/documentSymbol",    Subject::File,     false, documentSymbols},
    {"textDocument/codeAction",        Subject::Range,    false, codeActions},
    {"workspace/symbol",               Subject::Project,  true,  workspaceSymbols},
};
// clang-format on

} // namespace

Cursor Request::cursor() const {
  return {snapshot, *source,
          source->text.placeOf(*decoded<protocol::Position>(at(parameters, {"position"})))};
}

protocol::Range Request::range() const { return *decoded<protocol::Range>(at(parameters, {"range"})); }

llvm::Error Feature::validate(const json::Value& parameters) const {
  const auto lacks = [&](const char* what) {
    return failure(protocol::ErrorCode::InvalidParams, method + " needs " + what);
  };
  if (subject != Subject::Project && !at(parameters, {"textDocument", "uri"}).getAsString())
    return lacks("a document's URI");
  if (subject == Subject::Position && !decoded<protocol::Position>(at(parameters, {"position"})))
    return lacks("a position");
  if (subject == Subject::Range && !decoded<protocol::Range>(at(parameters, {"range"})))
    return lacks("a range");
  return llvm::Error::success();
}

llvm::ArrayRef<Feature> features() { return table; }

json::Object capabilities() {
  return json::Object{
      {"hoverProvider", true},
      {"inlayHintProvider", true},
      {"definitionProvider", true},
      {"referencesProvider", true},
      {"documentHighlightProvider", true},
      {"renameProvider", json::Object{{"prepareProvider", true}}},
      {"completionProvider", json::Object{{"triggerCharacters", json::Array{"%"}}}},
      {"signatureHelpProvider", json::Object{{"triggerCharacters", json::Array{"(", ","}}}},
      {"documentSymbolProvider", true},
      {"codeActionProvider", json::Object{{"codeActionKinds", json::Array{"quickfix"}}}},
      {"workspaceSymbolProvider", true},
  };
}

} // namespace ufort::lsp
