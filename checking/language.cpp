#include "checking/language.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/Path.h>

namespace ufort::checking {

std::optional<Language> languageOf(llvm::StringRef path) {
  if (path == "-") return Language{ast::SourceForm::Free, false};
  const llvm::StringRef written = llvm::sys::path::extension(path);
  const std::string suffix = written.lower();
  const bool preprocessed = suffix != written || suffix == ".fpp";
  if (llvm::is_contained({".f", ".for", ".ftn", ".fpp", ".f77"}, suffix))
    return Language{ast::SourceForm::Fixed, preprocessed};
  if (llvm::is_contained({".f90", ".f95", ".f03", ".f08", ".f18"}, suffix))
    return Language{ast::SourceForm::Free, preprocessed};
  return std::nullopt;
}

} // namespace ufort::checking
