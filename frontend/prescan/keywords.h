// The words that start statements, and ways to look ahead in a statement's code without making tokens.
#pragma once

#include <llvm/ADT/StringRef.h>

#include <cstdint>
#include <string>
#include <vector>

namespace ufort::syntax {

/// What an END statement can close.
enum class Scope : uint8_t {
  AnyUnit, ///< What a bare END closes.
  Program,
  Module,
  Submodule,
  BlockData,
  Procedure,
  Subroutine,
  Function,
  Interface,
  Type,
  Enum,
  If,
  Do,
  Select,
  Where,
  Forall,
  Associate,
  Block,
  Critical,
};

/// The word after END: `SUBROUTINE`.
std::string toText(Scope scope);

/// The token type of a keyword that starts an unsupported statement which the grammar lacks.
constexpr size_t unsupportedKeyword = 0;

struct Keyword {
  template <typename Meaning = uint8_t>
  constexpr Keyword(llvm::StringLiteral spelling, size_t type, Meaning meaning = {})
      : spelling(spelling), type(type), meaning(static_cast<uint8_t>(meaning)) {}

  /// The type says which enumeration this is: a Scope for END, a Feature if unsupported, or one of the AST's.
  template <typename Meaning> Meaning as() const { return static_cast<Meaning>(meaning); }

  llvm::StringLiteral spelling; ///< A blank in it is optional.
  size_t type;
  uint8_t meaning;
};

struct KeywordMatch {
  const Keyword* keyword = nullptr;
  size_t length = 0;
  llvm::StringRef rest; ///< What follows, without leading blanks.

  explicit operator bool() const { return keyword != nullptr; }
};

/// The longest keyword that starts the code. Only where blanks are insignificant may it run into a name.
KeywordMatch findKeyword(llvm::StringRef code, bool ignoresBlanks);
std::vector<std::string> keywordSpellings();

inline bool isLetter(char c) { return c >= 'a' && c <= 'z'; }
inline bool isNameCharacter(char c) { return isLetter(c) || (c >= '0' && c <= '9') || c == '_' || c == '$'; }
inline char firstOf(llvm::StringRef code) { return code.empty() ? '\0' : code.front(); }

/// Free form keeps one blank of each run.
inline llvm::StringRef skipBlank(llvm::StringRef code) {
  return code.drop_front(firstOf(code) == ' ' ? 1 : 0);
}

inline size_t nameLength(llvm::StringRef code) {
  size_t length = 0;
  if (isLetter(firstOf(code)))
    while (length < code.size() && isNameCharacter(code[length])) ++length;
  return length;
}

// Each of these returns what follows the thing, or the code itself if it does not start with one.

inline llvm::StringRef skipName(llvm::StringRef code) { return skipBlank(code.drop_front(nameLength(code))); }
/// Parentheses or brackets. Nothing follows those that are not closed.
llvm::StringRef skipGroup(llvm::StringRef code);
/// What may follow a type's keyword: `(kind=8)`, `*8` or `*(n)`.
llvm::StringRef skipTypeParameters(llvm::StringRef code);

/// Whether the code has this text outside all parentheses and brackets.
bool hasAtTopLevel(llvm::StringRef code, llvm::StringRef text);

} // namespace ufort::syntax
