// How a unit is written: the names that the user chose, in the user's order.
#pragma once

#include "units/rational.h"

#include <span>
#include <string>
#include <utility>
#include <vector>

namespace ufort::units {

/// A product of names in order of appearance, collected. The default is the empty spelling of "unitless".
class Spelling {
public:
  struct Term {
    std::string name; // a declared name, a catalogue symbol, or a unit string's leading number
    Rational exponent;
    /// If not empty, the name among other factors. The degC of "degC/s" is `delta_degC` once it is alone.
    std::string nameInCompound;

    bool isNumber() const;
    friend bool operator==(const Term&, const Term&) = default;
  };

  Spelling() = default;
  explicit Spelling(std::string name, Rational exponent = 1) : Spelling(Term{std::move(name), exponent}) {}
  explicit Spelling(Term term);

  std::span<const Term> terms() const { return list; }
  bool empty() const { return list.empty(); }
  /// Whether this is one name, to the power 1.
  bool isSingleName() const { return list.size() == 1 && list[0].exponent == 1; }
  /// The name that one of the terms prints as.
  const std::string& nameOf(const Term& term) const;

  /// The unit text: `kg*m/s^2`, `J/(kg*K)`, `s^-1`, `Hz^(1/2)`, `[1e-3*kg]`; empty if there are no terms.
  std::string text() const;
  /// `\mathrm{kg\cdot m/s^{2}}`; empty if there are no terms.
  std::string latex() const;

  Spelling pow(Rational exponent) const;
  friend Spelling operator*(Spelling a, const Spelling& b);
  friend Spelling operator/(const Spelling& a, const Spelling& b) { return a * b.pow(-1); }
  friend bool operator==(const Spelling&, const Spelling&) = default;

private:
  std::vector<Term> list;
};

} // namespace ufort::units
