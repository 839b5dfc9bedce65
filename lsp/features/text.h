// A file as its author sees it, as lines and tokens. This reading needs no grammar, so it also serves for a
// statement that is half typed, for one that the preprocessor has left out, and for `!= unit` comments.
#pragma once

#include "editing/lines.h"
#include "lsp/protocol.h"

namespace ufort::lsp {

bool isNamePart(char character);

struct Token {
  enum class Kind : uint8_t { None, Name, Number, String, Mark };

  Kind kind = Kind::None;
  /// A part of the file's text.
  llvm::StringRef text = {};

  bool isName() const { return kind == Kind::Name; }
  bool is(llvm::StringRef word) const { return text.equals_insensitive(word); }
};

/// One statement without its label, or one comment.
struct Statement {
  enum class Kind : uint8_t { Code, UnitComment, Directive, Prose };

  Kind kind = Kind::Code;
  llvm::SmallVector<Token, 32> tokens = {};

  /// Out of bounds there are empty tokens.
  Token operator[](int index) const { return index >= 0 && index < size() ? tokens[index] : Token(); }
  int size() const { return static_cast<int>(tokens.size()); }
  /// How many tokens start before a place.
  int countBefore(const char* place) const;
  /// The parenthesis or bracket that is open before a token; -1 if none is.
  int openBefore(int index) const;
  /// The first token with this text outside all parentheses; -1 if there is none.
  int findOutside(llvm::StringRef word) const;
  bool startsWithType() const;
};

/// A place is a pointer into the text. Lines count from 0.
class Text {
public:
  Text(llvm::StringRef bytes, editing::Layout layout, bool countsByteOrderMark);
  Text(const Text&) = delete;
  Text& operator=(const Text&) = delete;

  const std::string whole;
  const editing::Layout layout;

  size_t lineCount() const { return lines.size(); }
  const editing::SourceLine& parts(size_t line) const { return lines[line]; }
  /// Without its end.
  llvm::StringRef line(size_t index) const {
    return lines[index].whole().drop_back(lines[index].ending.size());
  }
  size_t lineOf(const char* place) const;
  /// The line on which the statement that has this one starts.
  size_t firstLineOf(size_t line) const;

  const char* placeOf(protocol::Position position) const;
  const char* placeOf(Position position) const;
  protocol::Position positionOf(const char* place) const;
  protocol::Range rangeOf(llvm::StringRef part) const {
    return {positionOf(part.begin()), positionOf(part.end())};
  }

  Statement statementAt(const char* place) const;

private:
  Statement commentOn(size_t line) const;

  std::vector<editing::SourceLine> lines;
  /// What the editor counts before the first character.
  int markColumns;
};

} // namespace ufort::lsp
