// Calls that go through an object: of its bindings, of the operators that it binds, and of its procedure
// components.
#pragma once

#include "sema/calls/call.h"

namespace ufort::sema {

/// Whether `object%name` is a binding, and not a component.
bool hasBinding(const Context& context, const typed::Expr& object, const ast::Name& name);
/// `object%name(arguments)`, where the object has that binding.
const typed::Expr* checkBoundCall(Context& context, const typed::Expr* object, const ast::Name& name,
                                  Range range, llvm::ArrayRef<ast::Argument> arguments, Usage usage);
/// An operation or assignment that an operand's type binds, or may. Null if none fits.
const typed::Expr* resolveBoundOperation(Context& context, llvm::StringRef generic, Range range,
                                         Actuals operands, Usage usage);
/// Reports that no binding of an operator fits. Null if no operand's type binds it.
const typed::Expr* rejectBoundOperation(Context& context, llvm::StringRef generic, Range range,
                                        Actuals operands);
/// The actuals, with the object among them if it is passed.
llvm::SmallVector<Actual, 8> withObject(const typed::PassedObject& passing, const typed::Procedure* interface,
                                        const typed::Expr* object, Actuals given);

} // namespace ufort::sema
