#include "sema/units/rules/hand_conversions.h"

#include "sema/typed/stmt.h"
#include "sema/units/rules/forms.h"
#include "sema/units/rules/numbers.h"

#include <llvm/ADT/SmallPtrSet.h>

#include <cmath>

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using typed::BinaryOp;
using typed::Expr;

/// The value of a constant with no unit.
std::optional<double> bareValue(const Expr& expr) {
  bool hasUnit = false;
  const auto visit = [&](const Expr& part, const auto& self) -> void {
    const typed::Symbol* symbol = typed::lastSymbol(part);
    hasUnit |= (symbol && symbol->unit) || llvm::isa<typed::UnitFunction>(part);
    typed::forEachChild(part, [&](const Expr& child) { self(child, self); });
  };
  if (expr.value) visit(expr, visit);
  return hasUnit ? std::nullopt : constantNumber(expr);
}

class Finder {
public:
  explicit Finder(const units::Conversion& conversion)
      : scale(std::abs(conversion.scale.toDouble())), hasOffset(conversion.hasOffset()) {}

  void search(const Expr& expr) {
    const typed::Symbol* symbol = typed::lastSymbol(expr);
    if (symbol && !symbol->unit && symbol->initializers.size() == 1) {
      const typed::Constant* first = symbol->initializers[0].value;
      if (first && first->type.isReal() && isSuspect(first->approximate())) found = expr.range;
    }
    if (const std::optional<double> value = constantNumber(expr); value && isSuspect(*value))
      found = expr.range;
    if (symbol) return;
    typed::forEachChild(expr, [&](const Expr& child) {
      if (!found.isValid()) search(child);
    });
  }

  void addVariables(const Expr& expr) {
    if (const typed::Symbol* symbol = typed::lastSymbol(expr))
      variables.insert(symbol);
    else
      typed::forEachChild(expr, [&](const Expr& child) { addVariables(child); });
  }

  void search(typed::Block block) {
    for (const typed::Stmt* statement : block) {
      if (found.isValid()) return;
      const auto* assignment = dyn_cast<typed::Assign>(statement);
      // A variable with a unit may be set to any number.
      const typed::Symbol* target = assignment ? typed::lastSymbol(*assignment->target) : nullptr;
      if (variables.contains(target) && !(target->unit && assignment->value->value))
        search(*assignment->value);
      typed::forEachChild(*statement, [](const Expr&) {}, [&](typed::Block inner) { search(inner); });
    }
  }

  Range found;

private:
  bool isSuspect(double value) const {
    constexpr double mistyped = 0.05;
    value = std::abs(value);
    if (hasOffset && (isFreezingPoint(value) || value == 32 || isNear(value, 459.67))) return true;
    if (scale == 1 || value == 1 || value == 0) return false;
    if (isNear(value, scale, mistyped) || isNear(value, 1 / scale, mistyped)) return true;
    // It may be a part of the factor, or have a half or a two folded in.
    const auto isMultiple = [&](double factor) { return kindOfNumber(value / factor) == NumberKind::Simple; };
    return kindOfNumber(value) == NumberKind::Conversion ||
           (kindOfNumber(value) != NumberKind::Simple && (isMultiple(scale) || isMultiple(1 / scale)));
  }

  double scale;
  bool hasOffset;
  llvm::SmallPtrSet<const typed::Symbol*, 8> variables;
};

} // namespace

const Expr* convertedOperand(const Expr& expr, const units::Conversion& conversion) {
  // The expression is `scale*operand + offset`.
  double scale = 1;
  double offset = 0;
  const Expr* operand = &unwrapped(expr);
  while (const auto* binary = dyn_cast<typed::Binary>(operand)) {
    const std::optional<double> right = bareValue(*binary->right);
    const std::optional<double> value = right ? right : bareValue(*binary->left);
    const bool commutes = binary->op == BinaryOp::Add || binary->op == BinaryOp::Multiply;
    if (!value || *value == 0 ||
        (!commutes && !(right && (binary->op == BinaryOp::Subtract || binary->op == BinaryOp::Divide))))
      return nullptr;
    if (isSum(binary))
      offset += scale * (commutes ? *value : -*value);
    else
      scale *= commutes ? *value : 1 / *value;
    operand = &unwrapped(right ? *binary->left : *binary->right);
    // Only the very same numbers may be replaced, or the result would move.
    constexpr double rounding = 1e-6;
    if (isNear(scale, conversion.scale.toDouble(), rounding) &&
        isNear(offset, conversion.offset.toDouble(), rounding))
      return operand->type.category == expr.type.category && !operand->type.isInteger() ? operand : nullptr;
  }
  return nullptr;
}

Range findHandConversion(const Expr* wanted, const Expr* given, const typed::Procedure* procedure,
                         const units::Conversion& conversion) {
  Finder finder(conversion);
  for (const Expr* side : {given, wanted}) {
    if (!side) continue;
    // A quantity that is nothing but a constant, such as `km(1000.)`, has not been converted.
    if (!finder.found.isValid() && !side->value) finder.search(*side);
    finder.addVariables(*side);
  }
  if (procedure) finder.search(procedure->body);
  return finder.found;
}

} // namespace ufort::sema
