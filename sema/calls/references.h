// Works out what a name in a function reference or a CALL statement stands for.
#pragma once

#include "sema/calls/call.h"

namespace ufort::sema {

/// Looks up a name that is being called. Where any name may be unknown, a standard intrinsic, or a subroutine
/// that the program defines, is still taken to be that.
typed::Symbol* lookupCalled(Context& context, const ast::Name& name, Usage usage);

/// `found` is what looking the name up gave. A function reference may also be a structure constructor or a
/// unit function.
const typed::Expr* checkReference(Context& context, const ast::Name& name, typed::Symbol* found, Range range,
                                  llvm::ArrayRef<ast::Argument> arguments, Usage usage);
/// A call of a procedure that a designator names.
const typed::Expr* checkCallOf(Context& context, const typed::Expr* callee, Range range,
                               llvm::ArrayRef<ast::Argument> arguments, Usage usage);
const typed::Expr* checkIntrinsic(Context& context, Range range, llvm::StringRef name, Actuals actuals,
                                  Usage usage);
bool isIntrinsic(llvm::StringRef name, Usage usage);

/// Whether a variable has been given no more than a type, so that a call would show it to be a procedure.
bool mayBeProcedure(const typed::Symbol& symbol);

} // namespace ufort::sema
