// The unknown unit of each undeclared entity, and how long it lives.
#pragma once

#include "sema/units/rules/checker.h"

namespace ufort::sema {

class Unknowns {
public:
  /// Without keys, no other compilation can know any of them.
  Unknowns(Measures& measures, bool hasKeys) : measures(measures), hasKeys(hasKeys) {}

  /// Lets other compilations know the components of a module's types.
  void nameComponents(const typed::Scope& module);

  const Measure* of(const typed::Symbol& entity);
  /// One more that lives as long as the entity's own, for a slot of an array.
  const Measure* another(const typed::Symbol& entity) { return make(entity, std::nullopt); }
  /// For what a variable holds during a part of a procedure.
  const Measure* version(const typed::Symbol& variable, const typed::Procedure& procedure);
  /// Of an argument or the result of a dummy procedure or a procedure pointer, whose interface, if it has
  /// one, is shared with others.
  const Measure* of(const typed::Symbol& procedure, int position);

  /// Between these two, the unknowns of the procedure's entities are solved for before those of its callers.
  /// Afterwards, those of its signature that are still free are general.
  void open(const typed::Procedure& procedure);
  void close(const typed::Procedure& procedure);

private:
  struct Frame {
    uint32_t level = 0;
    std::vector<Unknown*> unknowns;
  };

  /// With no suffix for its key, other compilations cannot know it.
  const Measure* make(const typed::Symbol& entity, std::optional<llvm::StringRef> suffix);
  std::string keyOf(const typed::Symbol& entity, UnknownRole role) const;

  Measures& measures;
  const bool hasKeys;
  llvm::DenseMap<const typed::Symbol*, const Measure*> entities;
  llvm::DenseMap<std::pair<const typed::Symbol*, int>, const Measure*> slots;
  llvm::DenseMap<const typed::Symbol*, const typed::Symbol*> typesOfComponents;
  /// By the scope of each procedure that is open.
  llvm::DenseMap<const typed::Scope*, Frame> frames;
};

} // namespace ufort::sema
