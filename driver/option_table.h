// Every option that `ufort` knows.
#pragma once

#include "driver/option.h"

namespace ufort::driver {

llvm::ArrayRef<OptionGroup> optionGroups();

} // namespace ufort::driver
