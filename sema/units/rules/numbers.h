// What the value of a bare number says of its part in a formula.
#pragma once

#include "sema/typed/expr.h"

namespace ufort::sema {

enum class NumberKind : uint8_t {
  /// A small whole number, a simple fraction, or a multiple of pi: it comes from mathematics.
  Simple,
  /// 1000, 86400, pi/180.
  Conversion,
  /// 9.81, 287.04.
  WellKnown,
  /// Anything else, which is taken for a coefficient of a fit.
  Odd,
};

/// How nearly two numbers must agree to be the same factor, as a share of either.
constexpr double factorTolerance = 1e-3;
bool isNear(double value, double wanted, double tolerance = factorTolerance);

NumberKind kindOfNumber(double value);
/// The unit strings of the physical constants that have this value.
llvm::SmallVector<llvm::StringRef, 1> wellKnownUnits(double value);
/// Whether it is one of those that change units, from a thousandth to a thousand, or a million either way up.
bool isPowerOfTen(double value);
/// Whether it is pi, 2 pi, or pi/180 either way up.
bool isMultipleOfPi(double value);
/// Whether it is 273.15, as models round it.
bool isFreezingPoint(double value);
/// Whether it is that of dry air, of water vapour or of a mole.
bool isGasConstant(double value);
/// Whether it is Stefan and Boltzmann's.
bool isRadiationConstant(double value);
/// The unit in which the value is the molar mass of a common substance: `1e6 g/mol` for 12e-6. Or empty.
std::string molarMassUnit(double value);
/// Whether a variable with this name and value changes a unit: `mm_per_m = 1000`, and not `depth = 1000`.
bool isConversionFactor(llvm::StringRef name, double value);
/// Whether it is named as a tolerance or a mark for missing values, and has such a value if that is known.
bool isToleranceOrMark(llvm::StringRef name, std::optional<double> value);
/// Whether it is the length of a day or of a year, or half of a day, in the next smaller unit or in seconds.
bool isPeriod(double value);
/// Whether the name only spells the number, as `c2`, `p5`, `half` and `pi` do, and `dt` does not.
bool spellsNumber(llvm::StringRef name, double value);

/// The value of a real or integer scalar constant.
std::optional<double> constantNumber(const typed::Expr& expr);
/// Visits the operands of a chain of `*` and `/`, each with 1 or -1. Signs and parentheses are looked
/// through.
void forEachFactor(const typed::Expr& expr, llvm::function_ref<void(const typed::Expr&, int)> visit);
/// With up to six digits.
std::string numberText(double value);

} // namespace ufort::sema
