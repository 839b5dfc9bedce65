// Diagnostics as the protocol has them.
#pragma once

#include "lsp/features/snapshot.h"

namespace ufort::lsp {

/// It must have a place.
json::Value toProtocol(Snapshot& snapshot, const Diagnostic& diagnostic);

} // namespace ufort::lsp
