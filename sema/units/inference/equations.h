// The equations that inference has accepted, kept to say why a unit is what it is, and which statement or
// comment a conflict most likely comes from.
#pragma once

#include "sema/units/rules/checker.h"

#include <llvm/ADT/DenseSet.h>

namespace ufort::sema {

/// A requirement, with its units as they were written: in the unknowns of the variables that it names.
struct Equation {
  Reason reason;
  Operand wanted;
  Operand given;
  /// Invalid for one that comes from another compilation.
  Range range = {};
  /// The unknown that it was solved for.
  const Unknown* decided = nullptr;

  bool isCopy() const { return wanted.unit->word() && given.unit->word(); }
  /// Whether a call passes an argument in it, and that decided the dummy's unit.
  bool givesDummyItsUnit() const {
    return reason == Reason::Place && decided && decided->symbol && decided->symbol == wanted.symbol;
  }
};

/// An unknown that a unit depends on, with the power that it has there.
struct Lead {
  const Unknown* unknown;
  units::Rational exponent;
  /// How many equations lie between.
  unsigned distance;
};

class Equations {
public:
  explicit Equations(Measures& measures) : measures(measures) {}

  void add(const Equation& equation);
  const std::deque<Equation>& list() const { return all; }
  /// The equation that was solved for it, if there is one.
  const Equation* sourceOf(const Word* unknown) const { return sources.lookup(unknown); }
  /// What is given, over what is wanted.
  const Measure* ratioOf(const Equation& equation) const;

  /// Records that an equation held although it might not have, which bears out all that led to it.
  void confirm(const Measure* ratio);
  bool isConfirmed(const Word* unknown) const { return confirmed.contains(unknown); }
  size_t confirmationsOf(const Word* unknown) const { return confirmed.lookup(unknown); }

  /// The nearest unknowns that the ratio depends on, nearest first.
  std::vector<Lead> leadsFrom(const Measure* ratio) const;

private:
  Measures& measures;
  std::deque<Equation> all;
  llvm::DenseMap<const Word*, const Equation*> sources;
  llvm::DenseMap<const Word*, size_t> confirmed;
};

} // namespace ufort::sema
