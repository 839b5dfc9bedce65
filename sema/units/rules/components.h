// The numbers inside a derived type.
#pragma once

#include "sema/typed/symbol.h"

namespace ufort::sema {

/// In order, through components of derived type and pointers to them. Each type counts once.
std::vector<const typed::Symbol*> numericComponents(const typed::Type& type);

/// Whether another declaration, with other units, can be of the same type: SEQUENCE and BIND(C) allow it.
inline bool canBeRedeclared(const typed::Type& type) {
  return type.derived && (type.derived->isSequence || type.derived->isBindC);
}

/// Whether it can be, and one of its components has a unit.
bool hasRedeclarableUnits(const typed::Type& type);

} // namespace ufort::sema
