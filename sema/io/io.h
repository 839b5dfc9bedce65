// Checks input and output statements.
#pragma once

#include "frontend/ast/io.h"
#include "sema/context.h"
#include "sema/typed/stmt.h"

namespace ufort::ast {
struct Format;
} // namespace ufort::ast

namespace ufort::sema {

/// Null after an error.
const typed::Stmt* checkIo(Context& context, const ast::Io& statement);
void checkFormat(Context& context, const ast::Format& statement);

} // namespace ufort::sema
