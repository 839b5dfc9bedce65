// Units as people write them in comments: `kg/m^2 s`, `Wm-2`, `umol CO2/m2/s`, `m s^{-1}`, `mm per day`.
#pragma once

#include "sema/units/algebra/measure.h"

namespace ufort::sema {

/// What a text may mean, the usual meaning first. Empty if it cannot be read.
using Readings = llvm::SmallVector<const Measure*, 2>;

/// The meaning that a project gives a word, or null.
using OwnWords = llvm::function_ref<const Measure*(llvm::StringRef)>;

/// Reads all of the text.
Readings readInformalUnit(Measures& measures, llvm::StringRef text, OwnWords ownWords);

/// The words of the text, without their exponents.
llvm::SmallVector<llvm::StringRef, 4> wordsIn(llvm::StringRef text);

} // namespace ufort::sema
