// --emit-fortran: a file as standard Fortran, made by editing its own text.
#pragma once

#include "frontend/ast/program.h"
#include "sema/context.h"

namespace ufort::erasure {

/// The file was checked without errors. What cannot be erased is reported.
/// `fixedLineLength` is as in ParseOptions.
std::string eraseUnits(sema::Context& context, const ast::File& file, unsigned fixedLineLength);

} // namespace ufort::erasure
