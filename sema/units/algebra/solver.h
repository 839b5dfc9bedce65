// Linear equations between units, over the rationals, solved one at a time by elimination. They decide the
// abstract units of a call, the units of a whole file under inference, and those of a program at link time.
#pragma once

#include "sema/units/algebra/measure.h"

#include <llvm/ADT/DenseSet.h>

namespace ufort::sema {

class UnitSolver {
public:
  enum class Outcome : uint8_t {
    /// It followed from the earlier equations.
    Holds,
    Decides,
    /// It contradicts them, or has only reserved unknowns, and has been left out.
    Fails,
    /// It has too many unknowns or too large an exponent to follow, and has been left out.
    TooLarge,
  };

  explicit UnitSolver(Measures& measures) : measures(measures) {}

  /// With every unknown that has been solved for replaced by its solution.
  const Measure* resolve(const Measure* measure);
  /// The same, in fewer words if solving has made it long-winded.
  const Measure* readable(const Measure* measure);
  Outcome equate(const Measure* left, const Measure* right);
  /// Makes `ratio`, which is resolved and has the unknown, unitless. False if that is beyond the limits.
  bool solveFor(const Unknown& unknown, const Measure* ratio);
  void assign(const Unknown& unknown, const Measure* solution);
  /// Keeps `equate` from solving for an unknown that cannot be just any unit.
  void reserve(const Unknown& unknown) { reserved.insert(&unknown); }
  bool isSolved(const Word& unknown) const { return solutions.contains(&unknown); }
  /// The unknowns that have been solved for, in order.
  llvm::ArrayRef<const Unknown*> decided() const { return order; }

private:
  const Term* choosePivot(llvm::ArrayRef<Term> terms) const;

  Measures& measures;
  llvm::DenseMap<const Word*, const Measure*> solutions;
  llvm::DenseSet<const Word*> reserved;
  std::vector<const Unknown*> order;
};

} // namespace ufort::sema
