// Checks a call of a specific procedure.
#pragma once

#include "sema/calls/actual.h"

namespace ufort::sema {

/// How the source uses a procedure.
enum class Usage : uint8_t { Function, Subroutine };

/// `callee` is a Name or Component of a procedure. `generic` is what was resolved to it, if anything.
const typed::Expr* makeCall(Context& context, const typed::Expr* callee, Range range, Actuals actuals,
                            Usage usage, const typed::Symbol* generic = nullptr, typed::BoundTo bound = {});

/// The keywords of a procedure's dummies, empty for an alternate return.
llvm::SmallVector<llvm::StringRef, 8> dummyNames(const typed::Procedure& procedure);

} // namespace ufort::sema
