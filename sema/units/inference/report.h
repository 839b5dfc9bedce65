// --print-units and --suggest-units.
#pragma once

#include "sema/units/inference/solution.h"

namespace llvm {
class raw_ostream;
} // namespace llvm

namespace ufort::sema {

/// `file:line: name: unit` for each REAL or COMPLEX entity, and each other that has a unit. With
/// `withOrigins`, a unit is followed by `(declared)`, `(documented)` or `(inferred)`.
void printUnits(const SourceManager& sources, Solution& solution, llvm::raw_ostream& out,
                bool withOrigins = false);

/// The same for a smallest set of entities whose units would decide the rest.
void suggestUnits(const SourceManager& sources, Solution& solution, llvm::raw_ostream& out);

} // namespace ufort::sema
