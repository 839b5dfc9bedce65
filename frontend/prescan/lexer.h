// Cuts a statement's code into tokens. It knows no statements: classify.cpp steers it past the keywords.
#pragma once

#include "frontend/prescan/keywords.h"
#include "frontend/prescan/statement_reader.h"
#include "frontend/prescan/token.h"

#include <span>
#include <vector>

namespace ufort::syntax {

/// After a mistake it goes on, so that the names in a statement are known even if it cannot be parsed.
class Lexer {
public:
  Lexer(bool ignoresBlanks, Reporter& reporter) : ignoresBlanks(ignoresBlanks), reporter(reporter) {}

  void begin(const StatementText& text);
  /// Reads what is left, and adds EOF. The tokens last until the next `begin`.
  std::span<Token> finish();

  /// What has not been read. It never starts with a blank.
  llvm::StringRef rest() const { return unread; }
  /// Where the next `length` bytes are.
  Range rangeOfNext(size_t length) const;
  KeywordMatch peekKeyword(llvm::StringRef code) const { return findKeyword(code, ignoresBlanks); }

  /// Makes a token of the next `length` bytes.
  void emit(size_t type, size_t length, const Keyword* keyword = nullptr);
  void emit(const KeywordMatch& match) { emit(match.keyword->type, match.length, match.keyword); }
  void skip(size_t length) { unread = skipBlank(unread.drop_front(length)); }

  // Each of these reads nothing if something else comes next.

  void token();
  /// Digits alone, as in `do 10 e1 = 1, 2`.
  void digits();
  /// A parenthesis, as a token of the given type, and everything up to its partner.
  void group(size_t openType);
  /// Parentheses that may start with `type ::`.
  void typedGroup();
  /// The keyword of a type, and unless `withParameters` is false, its kind or length.
  bool typeSpec(bool withParameters = true);
  /// What follows TYPE, CLASS or PROCEDURE: a name, or another type.
  void typeInParentheses();

  const bool ignoresBlanks;
  Reporter& reporter;

private:
  void word();
  void number();
  void dotted();
  void string(size_t prefixLength);
  void punctuation();
  void open(size_t type, size_t length);
  void close(size_t type, size_t length);
  void finishGroup(size_t depth);
  void typePrefix();
  bool follows(size_t type, size_t back = 1) const;
  bool isInside(llvm::StringRef opener) const;

  const StatementText* statement = nullptr;
  llvm::StringRef unread;
  std::vector<Token> tokens;
  std::vector<size_t> openers; ///< The indices of the parentheses and brackets that are still open.
};

/// Where a statement stands, as far as that changes how it reads.
enum class Place : uint8_t { File, Body, AfterContains, Interface, Enum, Bindings };

/// Decides what kind of statement this is, and so which of its words are keywords.
std::span<Token> tokenize(Lexer& lexer, const StatementText& statement, Place place);

/// Reports a character that Fortran has no use for, and returns how many bytes to skip. The text starts
/// with it.
size_t reportStrayCharacter(llvm::StringRef text, Location location, Reporter& reporter);

} // namespace ufort::syntax
