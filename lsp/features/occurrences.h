// Every place where the text names something.
#pragma once

#include "lsp/features/names.h"

namespace ufort::lsp {

/// Tells whether two meanings are one thing to the author. Each file that reads a header has its own symbols.
class Identity {
public:
  Identity(Snapshot& snapshot, const Meaning& meaning);

  bool is(const Meaning& other) const;
  /// The mentions that sema recorded, in every file.
  std::vector<Range> mentions() const;

private:
  Snapshot& snapshot;
  Meaning meaning;
  Range declaration;
};

/// Calls `visit` for each token of a file that is this word, in any case.
void forEachWord(Snapshot& snapshot, const Source& source, llvm::StringRef word,
                 llvm::function_ref<void(const Cursor&, int index)> visit);

/// The files that could name it.
std::vector<const Source*> filesThatSee(Snapshot& snapshot, const Meaning& meaning);

/// Under each name that USE gives it.
std::vector<Span> occurrencesOf(Snapshot& snapshot, const Meaning& meaning,
                                llvm::ArrayRef<const Source*> files);

} // namespace ufort::lsp
