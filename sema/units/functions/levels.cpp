// A level converts to and from its linear unit by a logarithm, which the typed tree spells out.
#include "sema/expressions/expressions.h"
#include "sema/intrinsics/intrinsics.h"
#include "sema/trail.h"
#include "sema/units/functions/functions.h"
#include "units/rounding.h"
#include "units/scales.h"

namespace ufort::sema {
namespace {

using typed::BinaryOp;
using typed::Expr;

constexpr Error<Measure, Measure, typed::Type> levelNeedsReal{
    "unit-function", "converting {0} to {1} takes a logarithm or a power, so it needs a real value, not {2}"};
constexpr Error<Measure, Measure> levelByScale{
    "unit-function",
    "a difference in {0} has no counterpart in {1}, so this cannot be converted by scale alone"};

const Expr* constant(Context& context, Range range, const typed::Type& type, const units::Number& value) {
  const typed::RealModel& model = realModel(type);
  return makeLiteral(context, range, type, model.round(typed::toAPFloat(roundToDigits(value, model.digits))));
}

} // namespace

const Expr* convertLevel(Context& context, const ConversionRequest& request) {
  UnitState& state = *context.units;
  const Range range = request.range;
  const Expr* operand = request.operand;
  const Measure& from = *declaredUnit(context, *operand);
  const Measure& to = *request.target;
  const std::optional<units::LevelFormula> formula = state.families.levelFormula(&from, &to);
  if (!formula) return nullptr;
  if (!operand->type.isReal()) context.report(range, levelNeedsReal, from, to, operand->type);
  if (request.difference.value_or(false)) context.report(range, levelByScale, from, to);
  if (!operand->type.isReal()) return relabel(context, range, operand, &to);

  const auto operation = [&](BinaryOp op, const Expr* left, const Expr* right) {
    return makeBinary(context, op, range, left, right);
  };
  const Expr* number = relabel(context, range, operand, state.measures.unitless());
  const Expr* perDecade = constant(context, range, operand->type, formula->perDecade);
  const Expr* shift = constant(context, range, operand->type, formula->shift);
  const bool isToLevel = units::isLevel(*to.unit);
  if (isToLevel) {
    number = checkIntrinsicFunction(context, range, "log10", Actual{{}, number, range});
    number = operation(BinaryOp::Subtract, operation(BinaryOp::Multiply, perDecade, number), shift);
  } else {
    number = operation(BinaryOp::Divide, operation(BinaryOp::Add, number, shift), perDecade);
    number = operation(BinaryOp::Power, constant(context, range, operand->type, 10), number);
  }
  if (number->isError()) return number;
  const Expr* result = relabel(context, range, number, &to);
  trailOf(context).levels[result] = {operand, isToLevel, perDecade->value, shift->value};
  return result;
}

} // namespace ufort::sema
