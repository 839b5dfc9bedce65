// The options that decide what code is generated.
#pragma once

#include "driver/option.h"

namespace ufort::driver {

OptionGroup codeOptions();
OptionGroup mathOptions();

/// Once all have been read, works out what depends on several.
void settleCodeOptions(Options& options);

} // namespace ufort::driver
