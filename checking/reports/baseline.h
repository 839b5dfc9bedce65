// A record of known findings, by what stays the same when lines move: the file, the procedure, the code of
// the line and the finding's name. docs/ufort-check.md defines the format.
#pragma once

#include "checking/analysis.h"

namespace ufort::checking {

struct BaselineEntry {
  /// From the project's root.
  std::string path;
  std::string procedure;
  /// In lower case, without blanks or a comment.
  std::string code;
  std::string name;

  auto operator<=>(const BaselineEntry&) const = default;
};

using Baseline = std::vector<BaselineEntry>;

/// An entry for each finding, in their order. `root` is absolute.
Baseline baselineOf(const Analysis& analysis, llvm::StringRef root);
Baseline baselineOf(const Analysis& analysis, llvm::ArrayRef<Diagnostic> diagnostics, llvm::StringRef root);

std::string formatBaseline(Baseline baseline);
/// The result is of use only if no error was reported.
Baseline parseBaseline(const SourceFile& file, Diagnostics& diagnostics);

/// Which of today's entries are known. An entry of the baseline stands for one of them at most.
std::vector<bool> findKnown(const Baseline& today, const Baseline& known);

/// For each entry, a short text that no other has, and that is as stable as the entry.
std::vector<std::string> fingerprints(const Baseline& baseline);

} // namespace ufort::checking
