// Declares procedures of every origin but statement functions: their names, dummies, results and prefixes.
#pragma once

#include "sema/declarations/state.h"

namespace ufort::sema {

/// Declares a main program, BLOCK DATA or external procedure in the global scope, which must be current.
typed::Procedure& declareProgramUnit(Context& context, const ast::ProgramUnit& unit);

void collectContained(Context& context, const ast::ProgramUnit& unit);
void collectInterfaceBodies(Context& context, const ast::Interface& interface);
/// Declares the dummies and results of the current scope's procedure and of its entries.
void collectArguments(Context& context, typed::Procedure& procedure);
/// A dummy that no statement declares is a subroutine if a CALL names it. Its callers must know that.
void recognizeCalledDummies(Context& context, const typed::Procedure& procedure);

void resolveProcedure(Context& context, typed::Symbol& symbol);
/// Completes a procedure and its entries, once their dummies and results are resolved.
void finishInterface(Context& context, typed::Procedure& procedure);

} // namespace ufort::sema
