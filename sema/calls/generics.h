// Chooses the specific procedure that a generic name, a defined operator or defined assignment means.
#pragma once

#include "sema/calls/call.h"

namespace ufort::sema {

struct GenericReference {
  typed::Symbol* generic;
  Range range;
  Actuals actuals;
  Usage usage;
  /// Where the generic's name is written; invalid for an operator.
  Range nameRange = {};
};

/// Nothing, unreported, if no specific fits by type, kind and rank. Null if an error leaves the choice open.
std::optional<typed::Symbol*> chooseSpecific(Context& context, const GenericReference& reference);
/// The call of the specific that fits. Null, unreported, if none does by type, kind and rank.
const typed::Expr* resolveGeneric(Context& context, const GenericReference& reference);
/// Reports that no specific fits, and why each does not.
const typed::Expr* rejectGeneric(Context& context, const GenericReference& reference);

} // namespace ufort::sema
