// Every option that `ufort` knows. One row gives an option its spelling, its meaning and its line of help.
#pragma once

#include "driver/options.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/StringRef.h>

namespace ufort::driver {

struct Option {
  llvm::StringRef name;
  /// What the help calls the value, if there is one. It is joined to the name, as in `-march=CPU`; if a blank
  /// comes first, as in `-I DIR`, it may be the next argument too.
  llvm::StringRef value;
  /// Null for an option that is only there for gfortran's sake, and that --help leaves out.
  const char* help;
  /// Returns whether the value is one that the option takes.
  bool (*apply)(Options& options, llvm::StringRef value);

  bool takesNextArgument() const { return value.starts_with(" "); }
};

struct OptionGroup {
  const char* title;
  llvm::ArrayRef<Option> options;
};

llvm::ArrayRef<OptionGroup> optionGroups();

} // namespace ufort::driver
