// `--html`: one page that needs no other resource. Findings and coverage are plain HTML. Each file's source
// is inert text until it is opened, so that the page of a large model loads at once.
#pragma once

#include "checking/reports/summary.h"

namespace ufort::checking {

/// `findings` are those to show, in the order of the analysis. Paths are given from `root`, which is
/// absolute.
std::string renderPage(const Analysis& analysis, const Summary& summary,
                       llvm::ArrayRef<const Diagnostic*> findings, llvm::StringRef root);

} // namespace ufort::checking
