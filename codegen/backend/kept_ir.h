// The unoptimized IR that an object carries beside its machine code, so that the link can optimize across
// files. Any other linker drops the section, and uses the machine code.
#pragma once

#include "codegen/backend/options.h"

#include <llvm/ADT/StringRef.h>

#include <optional>

namespace llvm {
class Module;
class TargetMachine;
namespace object {
class ObjectFile;
} // namespace object
} // namespace llvm

namespace ufort::codegen {

constexpr llvm::StringLiteral keptIrSection = ".ufort.ir";
/// Ends the name of a symbol that nothing uses. If the linker should take in an object after its IR has been
/// compiled into another, this is defined twice: the link fails, and no variable comes to exist twice.
constexpr llvm::StringLiteral guardSuffix = ".ir";

struct KeptIr {
  /// Only IR with the same text here is compiled together.
  std::string settings;
  /// Whether -flto asked for it.
  bool wasAskedFor;
  /// The procedures that it defines and that are small enough to inline.
  std::vector<std::string> small;
  /// Those of other files that it calls in a loop.
  std::vector<std::string> hot;
  std::string bitcode;
};

/// Adds the guard to the module, and returns the section's contents. Empty if it is not worth keeping.
std::string keepIr(llvm::Module& module, const llvm::TargetMachine& machine, const BackendOptions& options);
/// Ties the section to the symbols of the finished object.
void sealKeptIr(std::string& object);
/// Nothing if another version wrote it, or if a tool such as objcopy or `ld -r` has changed the symbols
/// since.
std::optional<KeptIr> keptIrOf(const llvm::object::ObjectFile& object);
/// Takes from the settings those options that IR does not state itself.
void applySettings(llvm::StringRef settings, BackendOptions& options);

} // namespace ufort::codegen
