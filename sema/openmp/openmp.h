// Checks OpenMP's directives.
#pragma once

#include "frontend/ast/executable.h"
#include "sema/context.h"
#include "sema/typed/stmt.h"

namespace ufort::ast {
struct Directive;
} // namespace ufort::ast

namespace ufort::sema {

const typed::Stmt* checkDirective(Context& context, const ast::Directive& directive);

/// Checks those in the current scope's specification part, once its names have been resolved.
void checkDeclarativeDirectives(Context& context, ast::Block specification);

/// The loop within directives that divide it among threads; or, with a warning, the loop itself if its
/// iterations might then disturb one another.
const typed::Stmt* divideAmongThreads(Context& context, const ast::DoConcurrent& source,
                                      const typed::DoConcurrent& loop);

} // namespace ufort::sema
