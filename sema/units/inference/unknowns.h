// The unknown unit of each undeclared entity, and how long it lives.
#pragma once

#include "sema/units/rules/checker.h"

namespace ufort::sema {

class Unknowns {
public:
  explicit Unknowns(Measures& measures) : measures(measures) {}

  /// Lets other compilations know the components of a module's types.
  void nameComponents(const typed::Scope& module);

  const Measure* of(const typed::Symbol& entity);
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

  const Measure* make(const typed::Symbol& entity, llvm::StringRef suffix);
  std::string keyOf(const typed::Symbol& entity, UnknownRole role) const;

  Measures& measures;
  llvm::DenseMap<const typed::Symbol*, const Measure*> entities;
  llvm::DenseMap<std::pair<const typed::Symbol*, int>, const Measure*> slots;
  llvm::DenseMap<const typed::Symbol*, const typed::Symbol*> typesOfComponents;
  /// By the scope of each procedure that is open.
  llvm::DenseMap<const typed::Scope*, Frame> frames;
};

} // namespace ufort::sema
