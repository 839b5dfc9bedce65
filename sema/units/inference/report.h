// --print-units and --suggest-units, for a file that has been checked with inference.
#pragma once

#include "sema/context.h"

namespace llvm {
class raw_ostream;
} // namespace llvm

namespace ufort::sema {

/// `file:line: name: unit` for each REAL or COMPLEX entity, and each other that has a unit.
void printUnits(Context& context, llvm::raw_ostream& out);

/// The same for a smallest set of entities whose units would decide the rest.
void suggestUnits(Context& context, llvm::raw_ostream& out);

} // namespace ufort::sema
