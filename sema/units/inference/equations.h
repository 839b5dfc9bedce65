// The equations that inference has accepted, kept to explain a conflict by the shortest chain that makes it.
#pragma once

#include "sema/units/rules/checker.h"

namespace ufort::sema {

struct Equation {
  Operand left;
  Operand right;
  /// Invalid for one that comes from another compilation.
  Range range = {};
  /// The unknown that it was solved for, if it said anything new.
  const Unknown* decided = nullptr;
};

class Equations {
public:
  void add(const Equation& equation) { all.push_back(equation); }
  const std::deque<Equation>& list() const { return all; }

  /// A few equations, none of them needless, that contradict `left = right`; in the order they were added.
  std::vector<const Equation*> chainTo(Measures& measures, const Measure* left, const Measure* right);

private:
  std::vector<size_t> search(Measures& measures, const Equation& conflict);

  std::deque<Equation> all;
  /// The equations that mention each unknown. It is filled in only when there is a conflict.
  llvm::DenseMap<const Word*, llvm::SmallVector<size_t, 2>> mentions;
  size_t indexed = 0;
};

/// Visits the unknowns as the equation was written, before any was solved for.
void forEachUnknown(const Equation& equation, llvm::function_ref<void(const Unknown&)> visit);

} // namespace ufort::sema
