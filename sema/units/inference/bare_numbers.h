// Numbers: literals, constant expressions of them, and named constants that have no unit. Added, compared,
// assigned or passed, one takes the unit that its place needs. As a factor it has a Leeway.
#pragma once

#include "sema/units/inference/leeway.h"
#include "sema/units/rules/checker.h"

#include <llvm/ADT/StringSet.h>

namespace ufort::sema {

class Inference;

class Numbers {
public:
  /// `names` are variables that count as numbers too.
  Numbers(Inference& inference, llvm::ArrayRef<std::string> names);

  bool isNumber(const typed::Expr& expr);
  bool isNumber(const typed::Symbol& symbol);
  /// Of a scalar number.
  std::optional<double> valueOf(const typed::Expr& expr);
  /// The same, or of a constant with a unit, or of a module's variable that starts out with one value.
  std::optional<double> fixedValueOf(const typed::Expr& expr);

  enum class Role : uint8_t {
    Factor,
    /// It may be part of a conversion, as 2 is of `2*pi/360`.
    BesideConversion,
    /// It may have any unit, whatever its value.
    Quantity,
    /// The same, and it divides a distance from another number, as in `(t - 25)/10`.
    Scale,
    /// The same, and it is the length of a cycle, as in `2*pi*hour/24`.
    Period,
  };
  /// The unit of a number that is a factor.
  const Measure* factorOf(const typed::Expr& number, Role role);
  /// What a constant with a documented unit may be besides: 86400 s may serve as 86400 s/day.
  const Measure* secondRoleOf(const typed::Expr& factor, const Measure* unit);
  /// In `z0 = roughness*0.01`, with the roughness in cm, the number is a conversion and no hundredth part if
  /// the program has metres elsewhere.
  void takeScaledCopyAsConverted(const Operand& value);
  /// A factor that supplies whatever dimension is missing.
  const Measure* coefficient(Range range);

  /// Records the unit that a named number took in some place.
  void adopt(const Operand& number, const Measure* unit);
  llvm::ArrayRef<const Measure*> adoptedBy(const typed::Symbol& symbol) const;

  /// Reports what `--strict` asks for: numbers that were given a dimension, and factors that convert nothing.
  void reportRoles();
  bool isRatioOfTimes(const Measure* unit);
  /// Reports a constant in s/h or its like that does not have the value of that ratio.
  void checkRatioOfTimes(const typed::Symbol& constant, const Measure* unit);

private:
  std::optional<double> valueByUse(const typed::Symbol& symbol) const;
  bool servesEveryUnit(const typed::Symbol& symbol) const;

  Inference& inference;
  llvm::StringSet<> names;
  llvm::DenseMap<const typed::Symbol*, const typed::Expr*> definitions;
  llvm::DenseMap<const typed::Symbol*, bool> verdicts;
  llvm::DenseMap<const typed::Symbol*, llvm::SmallVector<const Measure*, 1>> adopted;
};

} // namespace ufort::sema
