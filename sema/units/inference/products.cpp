#include "sema/units/inference/products.h"

#include "sema/typed/intrinsic.h"
#include "sema/units/inference/inference.h"
#include "sema/units/rules/forms.h"
#include "sema/units/rules/rules.h"
#include "sema/units/state.h"

#include <cmath>

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using typed::Expr;
using Role = Numbers::Role;

/// `k`, or `real(k)`.
bool isCount(const Expr& factor) {
  const auto* call = dyn_cast<typed::IntrinsicCall>(&factor);
  const bool isConverted = call && call->intrinsic == typed::Intrinsic::Real && call->arguments[0];
  return (isConverted ? *call->arguments[0] : factor).type.isInteger();
}

/// A whole number to 9, a half, a third or a quarter, or the like.
bool isOfMathematics(double value) {
  return kindOfNumber(value) == NumberKind::Simple &&
         (value >= 1 || std::abs(std::remainder(value, 1. / 12)) < 1e-3);
}

class Product {
public:
  Product(Inference& inference, const typed::Binary& product)
      : inference(inference), measures(inference.measures), numbers(inference.numbers),
        temperatures(inference.temperatures) {
    forEachFactor(product, [&](const Expr& factor, int exponent) { add(factor, exponent); });
  }

  const Measure* unit() {
    if (llvm::any_of(bare, [&](const Factor& number) { return number.unit == measures.zero(); }))
      return measures.any();
    requireAbsoluteTemperatures();
    const Measure* unit = ofQuantities;
    for (const Factor& number : bare)
      unit = measures.product(unit, numbers.factorOf(*number.expr, roleOf(number)), number.exponent);
    return withDeclaredReadings(unit);
  }

private:
  struct Factor {
    const Expr* expr;
    const Measure* unit;
    int exponent;
  };

  void add(const Expr& factor, int exponent) {
    const Measure* unit = inference.unitOf(factor);
    if (const Expr* conversion = inference.variables.conversionIn(unit)) {
      bare.push_back({conversion, measures.any(), exponent});
    } else if (!unit->isFlexible()) {
      quantities.push_back({&factor, unit, exponent});
      ofQuantities = measures.product(ofQuantities,
                                      measures.product(unit, numbers.secondRoleOf(factor, unit)), exponent);
    } else if (numbers.isNumber(factor)) {
      // What is not itself a number, such as `sign(1., x)`, is a switch.
      bare.push_back({&factor, unit, exponent});
    }
  }

  Role roleOf(const Factor& number) {
    const double value = std::abs(numbers.valueOf(*number.expr).value_or(0));
    // In `35*ppt_to_S` the number is in whatever unit the factor converts from.
    if (number.exponent > 0 && inference.leeways.isScaling(inference.leeways.usual(ofQuantities)))
      return Role::Scale;
    if (number.exponent < 0 && isPeriod(value) && hasPi()) return Role::Period;
    if (number.exponent < 0 && value != 2 && hasOffset()) return Role::Scale;
    if (number.exponent > 0 && givesUnit(value)) return Role::Quantity;
    if (!isOfMathematics(value) && isSlope()) return Role::Quantity;
    const auto converts = [&](const Factor& other) {
      const std::optional<double> its = numbers.valueOf(*other.expr);
      return its && kindOfNumber(*its) == NumberKind::Conversion;
    };
    return llvm::any_of(bare, converts) ? Role::BesideConversion : Role::Factor;
  }

  /// With nothing else to give the product a unit, a number does: `0.01*k`, `10./dt`.
  bool givesUnit(double value) {
    const auto all = [&](auto test) { return llvm::all_of(quantities, test); };
    const bool isDivided = all([](const Factor& one) { return one.exponent < 0; });
    if (isDivided && !isOfMathematics(value) && value != 1 && !isMultipleOfPi(value)) return true;
    if (!all([&](const Factor& one) { return inference.solver.resolve(one.unit)->isUnitless(); }))
      return false;
    return !isOfMathematics(value) || (value == 1 && !isDivided) ||
           all([](const Factor& one) { return isCount(*one.expr); });
  }

  /// As a phase has: `2*pi*hour/24`.
  bool hasPi() {
    return llvm::any_of(bare, [&](const Factor& number) {
      return number.exponent > 0 && isMultipleOfPi(numbers.valueOf(*number.expr).value_or(0));
    });
  }

  /// Whether a factor is a distance from a number, as in `(t - 25)/10`.
  bool hasOffset() {
    return llvm::any_of(quantities, [&](const Factor& one) {
      const auto* sum = dyn_cast<typed::Binary>(one.expr);
      return isSum(sum) && sum->type.isReal() && numbers.valueOf(*sum->right).value_or(1) != 1;
    });
  }

  /// Whether its one number multiplies nothing but a difference of temperatures, as in `0.2*(t - t0)`.
  bool isSlope() {
    return bare.size() == 1 && quantities.size() == 1 && quantities[0].exponent > 0 &&
           asOperation(*quantities[0].expr, typed::BinaryOp::Subtract) &&
           inference.leeways.usual(quantities[0].unit)->unit == temperatures.kelvin()->unit;
  }

  /// Radiation and the gas law count from absolute zero.
  void requireAbsoluteTemperatures() {
    for (const Factor& factor : quantities) {
      const auto* power = asOperation(*factor.expr, typed::BinaryOp::Power);
      const Operand base = power ? inference.operand(*power->left) : Operand{factor.unit, factor.expr};
      if (!temperatures.mayBeTemperature(base.unit)) continue;
      const Level level = temperatures.levelOf(base);
      if (!level.isReading() || level.isDeclared || inference.isIgnored(inference.statement)) continue;
      const bool radiates = power && hasRadiationConstant();
      if (!radiates && (power || !hasGasConstant(factor.exponent))) continue;
      const auto subject = [&] {
        return radiates ? "a temperature in the law of radiation" : "a temperature in the gas law";
      };
      inference.addConflict(Conflict::Kind::Zeros, {Reason::Place, {temperatures.kelvin()}, base, subject});
    }
  }

  bool hasRadiationConstant() {
    const Measure* unit = *measures.parse("W m-2 K-4");
    return llvm::any_of(llvm::concat<Factor>(bare, quantities), [&](const Factor& one) {
      return inference.solver.resolve(one.unit)->unit == unit->unit ||
             isRadiationConstant(numbers.fixedValueOf(*one.expr).value_or(0));
    });
  }

  bool hasGasConstant(int exponent) {
    return llvm::any_of(llvm::concat<Factor>(bare, quantities), [&](const Factor& one) {
      return one.exponent == exponent && isGasConstant(numbers.fixedValueOf(*one.expr).value_or(0));
    });
  }

  /// A declared reading is a factor of its own, unless the others turn out to be mere weights.
  const Measure* withDeclaredReadings(const Measure* unit) {
    if (!inference.context.units->usesUnits) return unit;
    llvm::SmallVector<std::pair<const Measure*, int>, 1> readings;
    for (const Factor& factor : quantities) {
      const Level level = temperatures.mayBeTemperature(factor.unit)
                              ? temperatures.levelOf({factor.unit, factor.expr})
                              : Level{};
      if (level.isReading() && level.isDeclared)
        readings.emplace_back(measures.quotient(level.scale, measures.differenceOf(level.scale)),
                              factor.exponent);
    }
    for (const auto& [ownFactor, exponent] : readings) {
      const Measure* others = inference.solver.resolve(unit);
      if (!others->isOpen && temperatures.mayBeTemperature(others) && readings.size() == 1 && !bare.empty())
        break;
      unit = measures.product(
          unit, others->isOpen ? inference.leeways.add({.options = {ownFactor}}) : ownFactor, exponent);
    }
    return unit;
  }

  Inference& inference;
  Measures& measures;
  Numbers& numbers;
  Temperatures& temperatures;
  /// The numbers, and the other factors with their product.
  llvm::SmallVector<Factor, 4> bare;
  llvm::SmallVector<Factor, 4> quantities;
  const Measure* ofQuantities = measures.unitless();
};

} // namespace

const Measure* unitOfProduct(Inference& inference, const typed::Binary& product) {
  return requireInRange(inference, Product(inference, product).unit(), product.range);
}

} // namespace ufort::sema
