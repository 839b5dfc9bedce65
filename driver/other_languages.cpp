#include "driver/other_languages.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/Path.h>

namespace ufort::driver {

std::optional<Command> commandForOtherLanguage(llvm::ArrayRef<const char*> arguments) {
  constexpr llvm::StringRef suffixes[] = {".c", ".cc", ".cpp", ".cxx", ".c++", ".C", ".s", ".S"};
  bool hasSource = false;
  llvm::StringRef previous;
  for (const llvm::StringRef argument : arguments) {
    const bool isOutput = std::exchange(previous, argument) == "-o";
    if (argument.starts_with("-x")) return std::nullopt;
    if (isOutput || argument.starts_with("-")) continue;
    if (checking::languageOf(argument)) return std::nullopt;
    hasSource |= llvm::is_contained(suffixes, llvm::sys::path::extension(argument));
  }
  if (!hasSource || !llvm::is_contained(arguments, llvm::StringRef("-c"))) return std::nullopt;
  Command command = {"cc"};
  llvm::append_range(command, arguments);
  return command;
}

} // namespace ufort::driver
