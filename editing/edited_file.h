// Changes to the code of one source file. They leave comments where they were, and keep lines within the
// limits of the source form. A change may span continuation lines.
#pragma once

#include "editing/lines.h"

#include <map>
#include <set>

namespace ufort::editing {

class EditedFile {
public:
  EditedFile(const SourceFile& source, Layout layout);

  /// A change within the range of a larger one is dropped. Insertions at one place keep their order.
  void replace(Range range, std::string text);
  void insert(Location place, std::string text) { replace({place, place}, std::move(text)); }
  /// Removes the comma before it too.
  void removeWithSeparator(Range range);
  void removeStatement(const ast::Line& statement);

  /// Adds statements, one to each line of `text`, indented like their neighbours.
  void addBefore(const ast::Line& statement, llvm::StringRef text);
  void addAfter(const ast::Line& statement, llvm::StringRef text);

  /// The nearest character of the same statement before or from a place, blanks aside; `;` if there is none.
  char codeBefore(Location place) const;
  char codeFrom(Location place) const;

  /// `expandInclude` gives the text to put in place of an INCLUDE line for a file name, if any.
  std::string text(llvm::function_ref<std::optional<std::string>(llvm::StringRef)> expandInclude) const;

private:
  struct Change {
    const char* begin;
    const char* end;
    std::string text;

    /// At one place, insertions come first, and then the widest change.
    bool operator<(const Change& other) const {
      return std::tuple(begin, begin != end, other.end) <
             std::tuple(other.begin, other.begin != other.end, end);
    }
  };
  class Rewriter;

  const char* pointerTo(Location place) const { return source.text.data() + source.offsetOf(place); }
  size_t lineIndex(const char* place) const;
  /// The index after the last line of the statements that start or go on in this one.
  size_t endOfStatement(size_t index) const;
  const char* findCode(const char* place, int direction) const;
  std::string indentationFrom(size_t index) const;

  const SourceFile& source;
  Layout layout;
  std::vector<SourceLine> lines;
  std::multiset<Change> changes;
  /// Whole lines, by the index of the line that they precede.
  std::map<size_t, std::string> additions;
  llvm::StringRef ending = "\n";
};

/// Lays out statements and `!` comments, one to each line of `text`, in the source form.
std::string layOut(llvm::StringRef text, llvm::StringRef indentation, Layout layout,
                   llvm::StringRef ending = "\n");

} // namespace ufort::editing
