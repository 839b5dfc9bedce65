// An OpenMP directive is first a statement by itself. It takes its body when the block that it stands in is
// complete, so that the nesting of Fortran's own constructs never depends on one.
#pragma once

#include "frontend/arena.h"
#include "frontend/ast/stmt.h"
#include "frontend/prescan/reporter.h"

namespace ufort::syntax {

/// Moves into each directive of a block the statements that belong to it, and drops the END directives.
ast::Block nestDirectives(Arena& arena, Reporter& reporter, ast::Block statements);

} // namespace ufort::syntax
