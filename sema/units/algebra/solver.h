// Linear equations between units, over the rationals, solved one at a time by elimination. They decide the
// abstract units of a call, the units of a whole file under inference, and those of a program at link time.
#pragma once

#include "sema/units/algebra/measure.h"

namespace ufort::sema {

class UnitSolver {
public:
  enum class Outcome : uint8_t {
    /// It followed from the earlier equations.
    Holds,
    Decides,
    /// It contradicts them, and has been left out.
    Fails,
  };

  explicit UnitSolver(Measures& measures) : measures(measures) {}

  /// With every unknown that has been solved for replaced by its solution.
  const Measure* resolve(const Measure* measure);
  /// The same, in fewer words if solving has made it long-winded.
  const Measure* readable(const Measure* measure);
  Outcome equate(const Measure* left, const Measure* right);
  /// The unknowns that have been solved for, in order.
  llvm::ArrayRef<const Unknown*> decided() const { return order; }

private:
  Measures& measures;
  llvm::DenseMap<const Word*, const Measure*> solutions;
  std::vector<const Unknown*> order;
};

} // namespace ufort::sema
