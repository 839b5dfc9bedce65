// The calculator's named operations. Every notation reaches them through one table.
#pragma once

#include "driver/calculator/quantity.h"

#include <span>
#include <string_view>

namespace ufort::calculator {

struct Call {
  std::string_view name; // as it was written
  std::span<const Quantity> arguments;
  Warnings& warnings;

  const Quantity& operator[](std::size_t index) const { return arguments[index]; }
};

struct Function {
  std::string_view mathJsonName;
  std::string_view otherNames; // for plain text and LaTeX, separated by blanks
  std::size_t fewestArguments;
  std::size_t mostArguments;
  Value (*compute)(const Call&);
};

/// Null if there is none of that name.
const Function* findFunction(std::string_view name);

Value apply(const Function& function, const Call& call);

/// For an operand, which cannot be a truth value or a dimension.
Quantity asQuantity(const Value& value);

} // namespace ufort::calculator
