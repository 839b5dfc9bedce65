// The options that change how a program starts, stops or is measured.
#pragma once

#include "driver/option.h"

namespace ufort::driver {

OptionGroup runOptions();

/// Works out what follows from them, once all options are read.
void settleRunOptions(Options& options);

} // namespace ufort::driver
