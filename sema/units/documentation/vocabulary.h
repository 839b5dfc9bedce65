// The words that modellers write units in. It is narrower than the catalogue where a symbol is more often
// something else (`in`, `dt`, `qs`), and wider where they spell freely (`sec`, `hpa`, `Kg`).
#pragma once

#include <llvm/ADT/SmallVector.h>
#include <llvm/ADT/StringRef.h>

#include <string>

namespace ufort::sema {

/// The unit strings that the word may stand for, the usual one first. Empty if it is no unit.
llvm::SmallVector<std::string, 2> meaningsOf(llvm::StringRef word);

/// Whether the whole text says that there is no unit: `-`, `nondim`, `fraction`, `0-1`.
bool meansPlainNumber(llvm::StringRef text);

/// Whether it names a substance, as in `gC` or `umol CO2`.
bool isSubstance(llvm::StringRef word);

} // namespace ufort::sema
