// A line together with its continuation lines, less comments: what the two source forms have in common.
#pragma once

#include "frontend/source.h"

#include <llvm/ADT/SmallString.h>
#include <llvm/ADT/SmallVector.h>

namespace ufort::syntax {

/// Stands in `code` for each byte inside a character or Hollerith constant.
constexpr char maskedByte = '\x01';
/// Stands in `code` for a control character.
constexpr char controlByte = '\x02';

/// Three parallel sequences. Outside constants, fixed form keeps no blanks but the one after a label, and
/// free form keeps one of each run.
class LogicalLine {
public:
  llvm::SmallString<256> text; ///< As written.
  llvm::SmallString<256> code; ///< In lower case, with constants masked so that it can be searched.
  llvm::SmallVector<Location, 256> locations; ///< Where each byte came from.
  llvm::SmallVector<Range, 2> unitComments; ///< The `!= unit` comments met on the way, from the word `unit`.

  explicit LogicalLine(bool keepsBlanks) : keepsBlanks(keepsBlanks) {}

  void clear();
  /// Adds source up to any comment, and returns how many bytes that was.
  size_t append(llvm::StringRef segment, Location location);
  void appendByte(char written, char coded, Location location) {
    text.push_back(written);
    code.push_back(coded);
    locations.push_back(location);
  }
  /// Takes back the blanks at the end, and then `mark` if that comes next. Returns whether it did.
  bool removeTrailing(char mark);
  /// Adds up to `count` blanks to an unfinished constant, for the columns that a short line lacks.
  void padConstant(size_t count, Location location);
  /// Keeps the comment, given from its first character on, if it is a unit annotation.
  void addComment(llvm::StringRef comment, Location location);

  bool isInConstant() const { return quote != 0 || hollerithRemaining != 0; }

private:
  size_t appendOrdinary(llvm::StringRef segment, Location location);
  void appendToConstant(char c, Location location);
  void appendCode(char c, Location location);
  size_t hollerithLength() const;
  bool isInFormat() const;

  bool keepsBlanks;
  char quote = 0;
  size_t hollerithRemaining = 0;
  size_t statementStart = 0;
};

} // namespace ufort::syntax
