// Values and types, written as standard Fortran.
#pragma once

#include "sema/typed/constant.h"

#include <string>

namespace ufort::erasure {

class Literals {
public:
  explicit Literals(int defaultRealKind) : defaultRealKind(defaultRealKind) {}

  /// The fewest digits that give this value in this kind.
  std::string real(units::Quad value, int kind) const;
  static std::string integer(typed::WideInteger value, int kind);
  /// A constant of intrinsic type and any shape.
  std::string constant(const typed::Constant& value) const;
  /// Of a number: `real`, `integer(8)`.
  std::string typeName(const typed::Type& type) const;
  /// `expression`, converted to a real kind.
  std::string toReal(const std::string& expression, int kind) const;

private:
  std::string element(const typed::Constant& value, int64_t index) const;

  int defaultRealKind;
};

} // namespace ufort::erasure
