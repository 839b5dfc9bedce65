// Says so when a -W option can have no effect. Those of gfortran's that ufort lacks pass in silence.
#pragma once

#include "driver/options.h"

namespace ufort::driver {

/// For the compiler.
void reportIdleWarningOptions(const Options& options, Diagnostics& diagnostics);

/// For ufort-check, which can also turn off whatever it has `given`, errors too.
void reportUnknownWarnings(const DiagnosticPolicy& policy, const Diagnostics& given,
                           Diagnostics& diagnostics);

} // namespace ufort::driver
