#include "sema/units/rules/components.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringSet.h>

namespace ufort::sema {
namespace {

/// Types go by their names, so that two declarations of one type give their components in the same order.
void collect(const typed::Type& type, llvm::StringSet<>& seen,
             std::vector<const typed::Symbol*>& components) {
  if (!type.derived || !seen.insert(type.derived->symbol->name).second) return;
  for (const typed::Symbol* component : type.derived->components) {
    if (component->type.isNumeric()) components.push_back(component);
    collect(component->type, seen, components);
  }
}

} // namespace

std::vector<const typed::Symbol*> numericComponents(const typed::Type& type) {
  llvm::StringSet<> seen;
  std::vector<const typed::Symbol*> components;
  collect(type, seen, components);
  return components;
}

bool hasRedeclarableUnits(const typed::Type& type) {
  return canBeRedeclared(type) && llvm::any_of(numericComponents(type), [](const typed::Symbol* component) {
           return component->unit;
         });
}

} // namespace ufort::sema
