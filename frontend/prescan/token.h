// The tokens that the prescanner hands to the parser.
#pragma once

#include "frontend/source.h"

#include <Token.h>

namespace ufort::syntax {

struct Keyword;

struct Token final : antlr4::Token {
  size_t type = 0;          ///< One of FortranParser's constants.
  llvm::StringRef text;     ///< In lower case, with the contents of a string masked.
  llvm::StringRef spelling; ///< As written.
  Range range;
  const Keyword* keyword = nullptr; ///< For a word from the table of keywords.

  size_t getType() const override { return type; }
  std::string getText() const override { return spelling.str(); }
  std::string toString() const override { return getText(); }

  // ANTLR's notions of place go unused: `range` says it all.
  size_t getLine() const override { return 0; }
  size_t getCharPositionInLine() const override { return 0; }
  size_t getChannel() const override { return DEFAULT_CHANNEL; }
  size_t getTokenIndex() const override { return 0; }
  size_t getStartIndex() const override { return 0; }
  size_t getStopIndex() const override { return 0; }
  antlr4::TokenSource* getTokenSource() const override { return nullptr; }
  antlr4::CharStream* getInputStream() const override { return nullptr; }
};

} // namespace ufort::syntax
