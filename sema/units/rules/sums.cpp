// Sums and differences, with the arithmetic of points: temperature readings, times since an epoch, levels.
#include "sema/units/rules/forms.h"
#include "sema/units/rules/rules.h"
#include "sema/units/rules/weights.h"

namespace ufort::sema {
namespace {

using typed::BinaryOp;

constexpr Warning<Measure, Measure> absoluteAsDifference{
    "temperature", "this value in {0} is taken as a difference, not as a temperature to compare with {1}"};
constexpr Note<Measure, Measure> sayWhich{
    "declare a difference as \"{0}\"; convert a temperature with unit_convert(..., \"{1}\")"};

bool mayBeAbsolute(UnitChecker& checker, const Measure& unit, const typed::Expr& expr) {
  return !unit.isDifference() && !unit.holdsDifference && !unit.isComputed &&
         !asOperation(expr, BinaryOp::Multiply) && !asOperation(expr, BinaryOp::Divide) &&
         !asOperation(expr, BinaryOp::Subtract) && !isDifferenceByWeight(checker, expr).value_or(false);
}

/// A reading, plus or minus another reading or a difference.
const Measure* moveReading(UnitChecker& checker, Reason reason, const Operand& reading, const Operand& other,
                           const Measure* scale) {
  Measures& measures = checker.measures;
  const Measure* difference = measures.differenceOf(scale);
  const Measure* amount = checker.solver.resolve(other.unit);
  if (!amount->isOpen && amount->unit == difference->unit) {
    if (scale->isReading() && mayBeAbsolute(checker, *amount, *other.expr))
      checker.report(other.expr->range, absoluteAsDifference, *amount, *scale)
          .label(reading.expr->range, toText(*scale))
          .note(sayWhich, *difference, *scale);
    return reading.unit;
  }
  if (!checker.requireEither({reason, reading, other}, difference)) return measures.error();
  if (reason == Reason::Sum) return reading.unit;
  // Whichever of the two an unknown turns out to be, taking it away leaves the other.
  return amount->isOpen ? measures.quotient(measures.product(scale, difference), other.unit) : difference;
}

} // namespace

const Measure* unitOfSum(UnitChecker& checker, const typed::Binary& sum) {
  const Reason reason = sum.op == BinaryOp::Add ? Reason::Sum : Reason::Difference;
  anticipateSum(checker, sum);
  const Operand left = checker.operand(*sum.left);
  const Operand right = checker.operand(*sum.right);
  if (left.unit->isError() || right.unit->isError()) return checker.measures.error();

  const Measure* first = checker.solver.resolve(left.unit);
  const Measure* second = checker.solver.resolve(right.unit);
  if (first->isPoint() && second->isUnit()) return moveReading(checker, reason, left, right, first);
  if (first->isPoint() && second->kind == MeasureKind::Any && reason == Reason::Difference) return second;
  if (second->isPoint() && first->isUnit() && (reason == Reason::Sum || maySubtractReading(checker, sum)))
    return moveReading(checker, reason, right, left, second);

  if (!checker.require({reason, left, right})) return checker.measures.error();
  if (left.unit->isFlexible()) return right.unit;
  return second->isPoint() && reason == Reason::Difference ? checker.measures.differenceOf(second)
                                                           : left.unit;
}

} // namespace ufort::sema
