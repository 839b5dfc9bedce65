// The units that inference has found for what other compilations can see, such as a module's variables.
#pragma once

#include "frontend/diagnostics.h"
#include "sema/units/algebra/solver.h"

namespace ufort::sema {

struct Finding {
  const Unknown* unknown;
  const Measure* unit;
  /// `file:line`
  std::string place;
};

/// Puts the findings of several compilations together.
class Findings {
public:
  /// Reports one that disagrees with the earlier ones.
  UnitSolver::Outcome add(Diagnostics& diagnostics, UnitSolver& solver, const Finding& finding);
  /// Where the unknown's unit was found.
  llvm::StringRef placeOf(const Word* unknown) const;

private:
  std::map<const Word*, std::string> places;
};

} // namespace ufort::sema
