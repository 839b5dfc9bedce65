// External procedures, whose callers do not see their definitions.
#pragma once

#include "sema/context.h"

namespace ufort::sema {

/// Whether a dummy or the result has a unit. Calls to other procedures pass unchecked.
bool declaresUnits(const typed::Procedure& procedure);

/// Through implicit interfaces and through interface bodies.
std::vector<const typed::Call*> callsOfExternals(const Context& context);

/// Checks the file's calls of external procedures, and its indirect calls, against the definitions in the
/// same file.
void checkExternalUnits(Context& context, const typed::Program& program);

} // namespace ufort::sema
