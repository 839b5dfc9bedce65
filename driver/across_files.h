// Optimizing across files. Once a program has been linked from its objects' machine code, the IR that they
// kept is compiled as one, and the program is linked again from that.
#pragma once

#include "driver/link_survey.h"
#include "driver/process.h"

namespace ufort::driver {

/// The command that links the given inputs.
using LinkCommand = llvm::function_ref<Command(const Options&)>;

/// Replaces the program at `path`, unless there is nothing to gain or it might then be made of other parts.
/// Returns false if that left no program there.
bool optimizeAcrossFiles(const Options& options, const LinkSurvey& survey, llvm::StringRef path,
                         LinkCommand command, Diagnostics& diagnostics);

} // namespace ufort::driver
