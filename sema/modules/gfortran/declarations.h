// Writes each entity of a module file of gfortran's as the Fortran that declares it, and finds those that
// ufort cannot share with gfortran.
#pragma once

#include "sema/modules/gfortran/expressions.h"

namespace ufort::sema::gfortran {

struct Declared {
  /// Whole lines, for a module's specification part or for after its CONTAINS.
  std::string text;
  bool isContained = false;
  /// Why ufort cannot use the entity, as a sentence that names the cause. The text is then of no use.
  std::string obstacle;
  /// The other entities of modules that the text names, and those of them that it cannot do without.
  std::vector<const Entity*> mentions;
  std::vector<const Entity*> needs;
};

/// `namer` is asked only for the names of modules' entities. Every procedure that can be called becomes a
/// contained one, since sema looks into those only when they are used.
Declared declare(const Contents& contents, const Entity& entity, const ExpressionWriter::Namer& namer);

/// Stands in for an entity that has an obstacle. A procedure keeps enough for a generic reference to choose
/// it.
Declared outline(const Contents& contents, const Entity& entity, const ExpressionWriter::Namer& namer);

/// The statements that put variables, which are declared elsewhere, in COMMON.
std::string declare(const CommonBlock& block);

} // namespace ufort::sema::gfortran
