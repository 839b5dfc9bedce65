#include "sema/typed/bindings.h"

#include "frontend/ast/declaration.h"

#include <llvm/ADT/STLExtras.h>

namespace ufort::typed {
namespace {

bool takesRank(const Symbol& dummy, int rank) { return dummy.isAssumedRank() || dummy.rank() == rank; }

/// F2018 15.5.5.2: an elemental procedure is chosen only if none is for the very rank.
template <typename Thing, typename InterfaceOf>
const Thing* chooseByRank(llvm::ArrayRef<const Thing*> things, int rank, InterfaceOf interfaceOf) {
  const Thing* elemental = nullptr;
  for (const Thing* thing : things) {
    const Procedure& interface = interfaceOf(*thing);
    if (interface.isElemental)
      elemental = thing;
    else if (llvm::all_of(interface.dummies, [&](const Symbol* dummy) { return takesRank(*dummy, rank); }))
      return thing;
  }
  return elemental;
}

} // namespace

llvm::SmallVector<const Binding*, 4> specificsOf(const DerivedType& type, llvm::StringRef generic) {
  llvm::SmallVector<const Binding*, 4> specifics;
  for (const DerivedType* ancestor = &type; ancestor; ancestor = ancestor->parent)
    for (const Binding* binding : ancestor->bindings)
      if (binding->name == generic)
        for (const Binding* specific : binding->specifics)
          if (!llvm::is_contained(specifics, type.slots[specific->slot]))
            specifics.push_back(type.slots[specific->slot]);
  return specifics;
}

std::optional<size_t> passedPosition(const PassedObject& object, const Procedure& interface) {
  if (!object.isPassed) return std::nullopt;
  for (const auto [position, dummy] : llvm::enumerate(interface.dummies))
    if (object.dummy.empty() || (dummy && dummy->name == object.dummy)) return position;
  return std::nullopt;
}

const Binding* definedAssignment(const Symbol& component) {
  if (!component.type.isDerived() || component.isPointer()) return nullptr;
  auto specifics = specificsOf(*component.type.derived, ast::assignmentGenericName);
  llvm::erase_if(specifics, [&](const Binding* binding) {
    return !llvm::all_of(binding->procedure->procedure()->dummies,
                         [&](const Symbol* dummy) { return isCompatible(dummy->type, component.type); });
  });
  return chooseByRank<Binding>(specifics, component.rank(), [](const Binding& binding) -> const Procedure& {
    return *binding.procedure->procedure();
  });
}

const Symbol* finalSubroutine(const DerivedType& type, int rank) {
  return chooseByRank<Symbol>(type.finals, rank,
                              [](const Symbol& final) -> const Procedure& { return *final.procedure(); });
}

} // namespace ufort::typed
