// What a file's name says of how it is written.
#pragma once

#include "frontend/ast/program.h"

#include <optional>

namespace ufort::checking {

struct Language {
  ast::SourceForm form;
  bool preprocessed;
};

/// Nothing if the suffix is not Fortran's. Upper-case suffixes are preprocessed.
std::optional<Language> languageOf(llvm::StringRef path);

} // namespace ufort::checking
