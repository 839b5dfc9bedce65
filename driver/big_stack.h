// Room to recurse. The phases walk expressions recursively, and a sum of n terms is a tree n deep.
#pragma once

#include <llvm/ADT/STLFunctionalExtras.h>

namespace ufort::driver {

/// The stack is address space only, until it is used.
void runOnBigStack(llvm::function_ref<void()> work);

} // namespace ufort::driver
