// The format of a module file: Fortran source between a few comment lines. docs/modules.md is its definition.
#pragma once

#include <llvm/ADT/StringRef.h>
#include <llvm/Support/Error.h>

#include <string>
#include <vector>

namespace ufort::sema {

struct ModuleFile {
  struct Dependency {
    llvm::StringRef name;
    uint64_t checksum = 0;
    /// As in Module.
    llvm::StringRef installedAt = {};
  };

  int defaultRealKind = 4;
  int defaultIntegerKind = 4;
  bool backslashEscapes = false;
  /// Whether its writer had the kinds above 8, and characters of kind 4, for SELECTED_REAL_KIND and its kin
  /// to choose.
  bool hasWideKinds = true;
  /// The modules that its source uses, other than intrinsic ones, as they were when it was written.
  std::vector<Dependency> dependencies;
  /// What unit inference found, in lines that only sema/units/ reads.
  std::string inferred;
  uint64_t checksum = 0;
};

/// `name.mod`, or for a submodule `ancestor@name.smod`.
std::string moduleFilePath(llvm::StringRef folder, llvm::StringRef module);
/// `name.smod`, a copy that makefiles written for gfortran expect of a module with separate procedures.
std::string ancestorFilePath(llvm::StringRef folder, llvm::StringRef module);

/// The whole text for a module's source. It sets the checksum.
std::string formatModuleFile(ModuleFile& file, llvm::StringRef source);

/// An error completes "cannot use 'm.mod': ".
llvm::Expected<ModuleFile> readModuleFile(llvm::StringRef text);

} // namespace ufort::sema
