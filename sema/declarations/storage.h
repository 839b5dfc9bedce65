// Storage association: COMMON and EQUIVALENCE.
#pragma once

#include "sema/declarations/state.h"

namespace ufort::sema {

void collectCommon(Context& context, const ast::Common& statement);
/// `save /name/` or `bind(c) /name/`.
void collectCommonAttribute(Context& context, const ast::Name& block, const ast::Attribute& attribute);
void collectEquivalence(Context& context, const ast::Equivalence& statement);

/// Gives the current scope its SharedStorage, once its variables are resolved.
void layOutSharedStorage(Context& context, ast::Block statements);

} // namespace ufort::sema
