// What a module's users need of its source: its specification part, and its procedures' interfaces.
#pragma once

#include "sema/modules/modules.h"

#include <llvm/ADT/SetVector.h>

namespace ufort::sema {

struct InterfaceText {
  /// Free-form Fortran, a statement to a line.
  std::string source;
  /// A submodule's parent, and the modules that the USE statements in it name.
  llvm::SmallSetVector<const Module*, 8> uses;
};

/// The module must have no errors.
InterfaceText interfaceText(const Context& context, const typed::Scope& module);

} // namespace ufort::sema
