#include "checking/project/masking.h"

namespace ufort::checking {
namespace {

using llvm::StringRef;

constexpr char markBegin = '\x01';
constexpr char markEnd = '\x02';
constexpr size_t continuationColumn = 5;

} // namespace

void HiddenText::hide(StringRef text, std::string& out) {
  out += markBegin + std::to_string(pieces.size()) + markEnd;
  pieces.push_back(text);
}

void HiddenText::restore(StringRef line, std::string& out) const {
  while (!line.empty()) {
    const auto [plain, rest] = line.split(markBegin);
    out += plain;
    line = rest;
    if (size_t index = 0;
        !line.consumeInteger(10, index) && line.consume_front({&markEnd, 1}) && index < pieces.size())
      out += pieces[index];
  }
}

std::optional<StringRef> directiveOn(StringRef line, ast::SourceForm form) {
  const size_t first = line.find_first_not_of(" \t");
  if (first == StringRef::npos || line[first] != '#') return std::nullopt;
  if (form == ast::SourceForm::Fixed && first == continuationColumn) return std::nullopt;
  return line.drop_front(first + 1);
}

/// Whether the rest of a line starts in a C comment, which it then leaves out.
bool Masker::skipComment(StringRef& rest, std::string& out) {
  if (!commentEnd && rest.starts_with("/*") && mayHaveCommentEnd) {
    const StringRef later = StringRef(rest.data(), lines.back().end() - rest.data()).drop_front(2);
    const size_t end = later.find("*/");
    mayHaveCommentEnd = end != StringRef::npos;
    if (mayHaveCommentEnd) commentEnd = later.data() + end + 2;
  }
  if (!commentEnd) return false;
  if (commentEnd > rest.end()) {
    rest = {};
    return true;
  }
  // An empty comment is how a traditional preprocessor joins two words.
  out += "/**/";
  rest = rest.drop_front(std::exchange(commentEnd, nullptr) - rest.data());
  return true;
}

std::optional<std::string> Masker::takeDirective() {
  std::optional<StringRef> rest = commentEnd ? std::nullopt : directiveOn(lines[next], form);
  if (!rest) return std::nullopt;
  std::string text;
  char open = 0;
  for (;;) {
    ++next;
    while (!rest->empty()) {
      if (!open && skipComment(*rest, text)) continue;
      const char character = rest->front();
      if (!open && rest->starts_with("/*")) break;
      if (character == '\'' || character == '"') open = open == character ? 0 : open ? open : character;
      text += character;
      *rest = rest->drop_front();
    }
    text.resize(StringRef(text).rtrim().size());
    const bool goesOn = text.ends_with('\\');
    if (goesOn) text.pop_back();
    if (atEnd() || !(goesOn || commentEnd)) return StringRef(text).ltrim().rtrim('\\').str();
    rest = lines[next];
  }
}

bool Masker::isCommentLine(StringRef line) const {
  const size_t first = line.find_first_not_of(" \t");
  if (first == StringRef::npos) return true;
  if (form == ast::SourceForm::Free) return line[first] == '!';
  return StringRef("cC*").contains(line[0]) || (line[first] == '!' && first != continuationColumn);
}

void Masker::takeLine(std::string& out) {
  StringRef rest = lines[next++];
  if (!commentEnd && isCommentLine(rest)) return rest.empty() ? void() : hidden.hide(rest, out);
  const auto hide = [&](size_t length) {
    hidden.hide(rest.take_front(length), out);
    rest = rest.substr(length);
  };
  const bool isFixed = form == ast::SourceForm::Fixed;
  if (isFixed && !commentEnd && rest.find_first_not_of(' ') == continuationColumn)
    hide(continuationColumn + 1);
  else if (isFixed)
    quote = 0;
  const bool isContinued = isFixed || rest.rtrim().ends_with("&");
  // A backslash joins two lines of the user's, but must not swallow one that is written for cpp.
  const bool mayJoin = !atEnd() && !directiveOn(lines[next], form);
  while (!rest.empty()) {
    if (!quote && skipComment(rest, out)) continue;
    const char first = rest.front();
    if (quote || first == '\'' || first == '"') {
      const size_t end = quote ? rest.find(quote) : rest.find(first, 1);
      quote = end != StringRef::npos || !isContinued ? '\0' : quote ? quote : first;
      hide(end == StringRef::npos ? end : end + 1);
    } else if (first == '!') {
      hide(rest.size());
    } else if (rest.starts_with("/*") || first == markBegin || first == '#' ||
               (rest.rtrim() == "\\" && !mayJoin)) {
      hide(1);
    } else {
      const size_t length = rest.find_first_of("'\"!/\\#\x01", 1);
      out += rest.take_front(length);
      rest = rest.substr(length);
    }
  }
}

} // namespace ufort::checking
