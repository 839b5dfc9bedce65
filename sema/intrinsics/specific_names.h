// Specific names, such as DSQRT: a generic intrinsic for one type of argument.
#pragma once

#include "sema/context.h"

namespace ufort::sema {

enum class SpecificType : uint8_t { AsGeneric, Integer, Real, Double, Complex, DoubleComplex, Character };

struct SpecificName {
  /// If it is the generic's own name, as SIN is, the types apply only where it is passed as an argument.
  const char* name;
  const char* generic;
  SpecificType argument;
  /// How many arguments it takes as an actual procedure; 0 if it cannot be one.
  int arity;
  SpecificType result = SpecificType::AsGeneric;
};

llvm::ArrayRef<SpecificName> standardSpecificNames();
llvm::ArrayRef<SpecificName> extensionSpecificNames();

typed::Type typeOf(const Context& context, SpecificType type);

} // namespace ufort::sema
