// Calls of type-bound procedures. They cannot be compiled, but are checked as calls of the procedure that the
// object's declared type binds.
#pragma once

#include "sema/calls/call.h"

namespace ufort::sema {

bool hasBinding(const typed::Expr& object, const ast::Name& name);
/// `object%name(arguments)`, where the object has that binding.
const typed::Expr* checkBoundCall(Context& context, const typed::Expr* object, const ast::Name& name,
                                  Range range, llvm::ArrayRef<ast::Argument> arguments, Usage usage);
/// An operation or assignment that an operand's type binds, or may. Null if none does.
const typed::Expr* resolveBoundOperation(Context& context, llvm::StringRef generic, Range range,
                                         Actuals operands, Usage usage);

} // namespace ufort::sema
