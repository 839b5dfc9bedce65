// Tables of options. One row gives an option its spelling, its meaning and its line of help.
#pragma once

#include "driver/options.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/SmallVector.h>
#include <llvm/ADT/StringRef.h>
#include <llvm/Support/Allocator.h>
#include <llvm/Support/raw_ostream.h>

#include <initializer_list>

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

/// Replaces each `@FILE` by the arguments in that file. Returns false after an error.
bool expandResponseFiles(llvm::SmallVectorImpl<const char*>& arguments, llvm::BumpPtrAllocator& arena,
                         Diagnostics& diagnostics);

/// Takes in an option, and its value if that is the first of the arguments that remain.
void applyOption(llvm::ArrayRef<OptionGroup> groups, llvm::StringRef argument,
                 llvm::ArrayRef<const char*>& remaining, Options& options, Diagnostics& diagnostics);

/// The list that ends --help.
void printOptions(llvm::ArrayRef<OptionGroup> groups, llvm::raw_ostream& out);

// What rows commonly do.

/// The field that a chain of member pointers leads to.
template <auto... path> auto& field(Options& options) { return (options.*....*path); }

template <auto setting, auto... path> bool set(Options& options, llvm::StringRef) {
  field<path...>(options) = setting;
  return true;
}

template <auto... path> bool store(Options& options, llvm::StringRef value) {
  field<path...>(options) = value.str();
  return true;
}

template <auto... path> bool append(Options& options, llvm::StringRef value) {
  field<path...>(options).push_back(value.str());
  return true;
}

/// Sets the target to the meaning of the word, and returns whether it has one.
template <typename Meaning, typename Target>
bool choose(Target& target, llvm::StringRef word,
            std::initializer_list<std::pair<llvm::StringRef, Meaning>> meanings) {
  for (const auto& [name, meaning] : meanings) {
    if (name != word) continue;
    target = meaning;
    return true;
  }
  return false;
}

} // namespace ufort::driver
