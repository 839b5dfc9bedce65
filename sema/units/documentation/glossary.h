// Comments that describe variables by name, away from their declarations: `\param[in] dt time step (s)`,
// `C  hIce :: ice height [m]`, `! ps - surface pressure (Pa)`.
#pragma once

#include "sema/units/documentation/comment_text.h"

#include <llvm/ADT/StringMap.h>

namespace ufort::sema {

/// The entries of one file.
class Glossary {
public:
  explicit Glossary(const SourceFile& file);

  /// Those for a name that stand above its declaration, since the last procedure ended. For a dummy, those
  /// in the rest of its procedure too.
  llvm::SmallVector<CommentText, 1> entriesFor(llvm::StringRef name, Location declaration,
                                               bool isDummy) const;

  const SourceFile& file;

private:
  /// By name in lower case: where the line of each entry starts, in order.
  llvm::StringMap<llvm::SmallVector<size_t, 1>> entries;
  /// Where a procedure, or the specification part of a module, ends.
  std::vector<size_t> ends;
};

/// Whether the line is a comment that describes a name.
bool isGlossaryEntry(llvm::StringRef line);

} // namespace ufort::sema
