// Generic interfaces: named ones, operators and assignment.
#pragma once

#include "sema/declarations/state.h"

namespace ufort::sema {

/// Declares or extends a generic, once the types and specifics that may share its name are declared.
void collectGeneric(Context& context, const ast::Name& name, llvm::ArrayRef<ast::Name> specifics);
/// Its members are its own specifics, then those that it has by USE, then its host's that they do not hide.
void resolveGeneric(Context& context, typed::Symbol& generic);

/// Checks that every reference to a generic can choose one specific.
void checkSpecifics(Context& context, const typed::Symbol& generic);
/// Does so for each that the scope declares.
void checkGenerics(Context& context, typed::Scope& scope);

} // namespace ufort::sema
