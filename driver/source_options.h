// The options that `ufort` and `ufort-check` share: how source is read, and what is said about it.
#pragma once

#include "driver/option.h"

namespace ufort::driver {

OptionGroup sourceOptions();
OptionGroup preprocessorOptions();
OptionGroup diagnosticOptions();

} // namespace ufort::driver
